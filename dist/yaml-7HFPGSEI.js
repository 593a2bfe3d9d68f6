import {
  require_lib
} from "./chunk-A4I3O4PB.js";
import {
  __toESM
} from "./chunk-CZ7CSFO4.js";

// src/plan/yaml.ts
var import_parsers = __toESM(require_lib(), 1);
var export_parseSyml = import_parsers.parseSyml;
export {
  export_parseSyml as parseSyml
};
