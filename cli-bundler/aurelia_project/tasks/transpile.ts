import { addScript, cached, compileScript, eachFile, sourceMaps, sources } from 'aurelia-kit/gulp';

const compile = cached((file, inputs) => compileScript(inputs.read(file), file, { sourceMaps }));

export default function transpile(): NodeJS.ReadWriteStream {
  return eachFile(sources('.{{ext}}'), async (file, inputs) =>
    addScript(file, await compile(file, inputs)),
  );
}
