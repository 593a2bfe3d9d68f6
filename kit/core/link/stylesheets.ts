import { compileStylesheet, importExpression } from '../compile/styles/compile.ts';
import type { Stylesheet } from '../compile/styles/compile.ts';
import { refuseUnscopedModule } from '../compile/styles/names.ts';
import type { Inputs } from '../project/inputs.ts';
import { idOf } from '../resolve/ids.ts';
import type { LinkOptions } from './options.ts';

const json = JSON.stringify;

export async function stylesheetOf(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<Stylesheet> {
  return options.compiled?.stylesheet(file, inputs) ?? compileStylesheet(file, inputs, options);
}

/** The module for a stylesheet that a script imports. */
export async function styleModule(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  refuseUnscopedModule(inputs.project, file);
  const stylesheet = await stylesheetOf(file, inputs, options);
  if (!options.hot) return `export default ${importExpression(stylesheet)};`;
  const id = `import ${idOf(inputs.project, file)}`;
  const names = Object.fromEntries(stylesheet.names ?? []);
  return `export default aureliaHot.style(${json(id)}, ${json(stylesheet.css)}, ${json(names)}, ${!options.isForViewsAlone?.(file)});\n${options.hot}.accept();`;
}
