import { addView } from '../../tools/amd/modules.mjs';
import { eachFile } from '../../tools/au/each-file.mjs';
import { minify } from '../../tools/au/settings.mjs';
import { cached } from '../../tools/inputs.mjs';
import { compileView } from '../../tools/views/compile.mjs';
import { sources } from '../../tools/sources.mjs';

const compile = cached((file, inputs) => compileView(file, inputs, { minify }));

export default function processMarkup(): NodeJS.ReadWriteStream {
  return eachFile(sources('.html'), async (file, inputs) =>
    addView(file, await compile(file, inputs)),
  );
}
