import { isBuiltin } from 'node:module';

const request = /(?:\bfrom |\bimport |\b(?:import|require|resolve|moduleName)\()'([^'\n]+)'/g;

/** The ids that a script imports, requires or names as an Aurelia module. */
export function importsOf(source) {
  const code = source.replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, '').replace(/`[^`]*`/g, '');
  return [...code.matchAll(request)].map(([, id]) => id).filter((id) => !isBuiltin(id));
}

export function packageOf(id) {
  return id.split('/', id.startsWith('@') ? 2 : 1).join('/');
}
