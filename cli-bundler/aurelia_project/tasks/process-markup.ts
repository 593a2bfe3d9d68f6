import { addView, cached, compileView, eachFile, minify, sources } from 'aurelia-kit/gulp';

const compile = cached((file, inputs) => compileView(file, inputs, { minify }));

export default function processMarkup(): NodeJS.ReadWriteStream {
  return eachFile(sources('.html'), async (file, inputs) =>
    addView(file, await compile(file, inputs)),
  );
}
