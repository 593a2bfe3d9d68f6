// The parser is CommonJS, whose names a late import() would not get.
export { parseSyml } from '@yarnpkg/parsers';
