import { addScript } from '../../tools/amd/modules.mjs';
import { eachFile } from '../../tools/au/each-file.mjs';
import { environment, sourceMaps } from '../../tools/au/settings.mjs';
import { cached } from '../../tools/inputs.mjs';
import { aliasesFor } from '../../tools/paths.mjs';
import { compileScript } from '../../tools/script.mjs';
import { sources } from '../../tools/sources.mjs';

const compile = cached((file, inputs) =>
  compileScript(inputs.read(file), file, { format: 'amd', sourceMaps }),
);

export default function transpile(): NodeJS.ReadWriteStream {
  const scripts = sources('.{{ext}}').concat(Object.values(aliasesFor(environment)));
  return eachFile(scripts, async (file, inputs) => addScript(file, await compile(file, inputs)));
}
