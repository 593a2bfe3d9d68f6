// The module that an Aurelia 2 view becomes.
import { pairedStylesheets } from '../core/compile/views/classes.ts';
import { compileView } from '../core/compile/views/compile.ts';
import type { LinkOptions } from '../core/link/options.ts';
import { findTarget } from '../core/link/targets.ts';
import { withSlashes } from '../core/project/files.ts';
import type { Inputs } from '../core/project/inputs.ts';
import { runtimeFile } from '../core/project/kit.ts';
import { idOf } from '../core/resolve/ids.ts';
import { applyConventions, conventionsOf } from './conventions.ts';

const json = JSON.stringify;

export const shadowDefaultFile = (): string => runtimeFile('aurelia2/shadow-default');

export async function viewModule(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  const { html, requests } = await compileView(file, inputs, options);
  // The bundler would blame the module that is made here, and name no line.
  for (const id of requests) findTarget(inputs, { id }, file, options);
  // The view changes when one of these comes or goes.
  for (const stylesheet of pairedStylesheets(file)) inputs.track(stylesheet);

  const { shadowMode, containerless, capture, aliases, bindables } =
    conventionsOf(project).stripMetaData(html);
  // A package's views were written for the mode that they name.
  const defaultMode = !shadowMode && project.isOwn(file) && project.settings.shadowDom;
  const shadowStyles: string[] = [];
  const { code } = applyConventions(project, file, html, {
    defaultShadowOptions: defaultMode ? { mode: defaultMode } : undefined,
    stringModuleWrap(stylesheet: string) {
      shadowStyles.push(`text!${stylesheet}`);
      return shadowStyles.at(-1);
    },
  });
  const styles = `[${shadowStyles.map((_, index) => `shadowStyle${index}`)}]`;
  const lines = [
    code,
    ...shadowStyles.map((id, index) => `import shadowStyle${index} from ${json(id)};`),
  ];

  // The types promise these of every view.
  const absent = Object.entries({
    shadowOptions: shadowMode || defaultMode,
    containerless,
    capture,
    aliases: aliases.length,
  }).flatMap(([name, isPresent]) => (isPresent ? [] : [name]));
  if (absent.length > 0)
    lines.push(
      `const absent = undefined; export { ${absent.map((name) => `absent as ${name}`)} };`,
    );

  if (defaultMode)
    lines.push(
      `import { shadowWherePossible } from ${json(withSlashes(shadowDefaultFile()))};`,
      `dependencies.push(shadowWherePossible(${styles}));`,
    );
  if (options.hot) {
    const outline = json([shadowMode, containerless, capture, aliases, bindables]);
    const isReadByScript = options.isForViewsAlone?.(file) === false;
    lines.push(
      `aureliaHot.view(${json(idOf(project, file))}, { template, dependencies, outline: [${outline}, ${styles}], isReadByScript: ${isReadByScript} });`,
      `${options.hot}.accept();`,
    );
  }
  return lines.join('\n');
}
