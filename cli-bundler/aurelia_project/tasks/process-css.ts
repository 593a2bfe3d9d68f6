import { addStylesheet, requestedStylesheets } from '../../tools/amd/modules.mjs';
import { eachFile } from '../../tools/au/each-file.mjs';
import { minify } from '../../tools/au/settings.mjs';
import { compileStylesheet } from '../../tools/styles/compile.mjs';

/** Compiles what scripts and views ask for, so it runs after them. Partials are never asked for. */
export default function processCSS(): NodeJS.ReadWriteStream {
  return eachFile(requestedStylesheets(), async (file, inputs) =>
    addStylesheet(file, await compileStylesheet(file, inputs, { minify })),
  );
}
