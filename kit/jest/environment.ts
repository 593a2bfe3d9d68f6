import { Script } from 'node:vm';
import { TestEnvironment } from 'jest-environment-jsdom';
import { inlineCall } from '../core/compile/inline-call.ts';
import { globalSource } from '../core/link/start.ts';
import { constantsOf } from '../core/project/constants.ts';
import { readText } from '../core/project/files.ts';
import { resolveId } from '../core/resolve/ids.ts';
import { setConstant } from '../runtime/inline/globals.ts';
import { project } from './project.ts';

/** jsdom, with the web APIs that it lacks and Node has, and with the app's settings. */
export default class extends TestEnvironment {
  // Setup files run before `setup`, and need all this.
  constructor(...args: ConstructorParameters<typeof TestEnvironment>) {
    super(...args);
    const { prepend = [], globals = {}, preload = [] } = project.settings;
    // runtime/jest-setup sets them, once modules can be loaded.
    const aureliaGlobals = [
      ...Object.keys(globals)
        .filter((name) => name !== 'process')
        .map((name) => ({ name, ...globalSource(project, name) })),
      ...preload.map((id) => ({ file: resolveId(project, id, project.layout.pageFile) })),
    ];
    Object.assign(this.global, {
      fetch,
      Request,
      Response,
      Headers,
      structuredClone,
      TextDecoder,
      TextEncoder,
      aureliaGlobals,
    });

    const run = (code: string, filename?: string): void =>
      new Script(code, { filename }).runInContext(this.getVmContext()!);
    for (const [name, value] of Object.entries(constantsOf(project)))
      run(inlineCall(setConstant, JSON.stringify(name.split('.')), value));
    for (const file of prepend.map((path) => project.path(path))) run(readText(file), file);
  }
}
