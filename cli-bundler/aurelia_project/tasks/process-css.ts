import {
  addStylesheet,
  compileStylesheet,
  eachFile,
  minify,
  requestedStylesheets,
  sourceMaps,
} from 'aurelia-kit/gulp';

/** Compiles what scripts and views ask for, so it runs after them. Partials are never asked for. */
export default function processCSS(): NodeJS.ReadWriteStream {
  return eachFile(requestedStylesheets(), async (file, inputs) =>
    addStylesheet(file, await compileStylesheet(file, inputs, { minify, sourceMaps })),
  );
}
