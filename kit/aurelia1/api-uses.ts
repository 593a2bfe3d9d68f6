// Whether a call is one of Aurelia's, going by where the callee comes from and not by its name alone.
import { hasModuleSyntax } from '../core/read/imports.ts';
import { nameOf } from '../core/read/nodes.ts';
import type { Provenance, Root } from '../core/read/provenance.ts';
import type { Syntax } from '../core/read/syntax.ts';

/** `maybe` is for what this script cannot tell, such as a name that another of the app's modules passes on. */
export type Certainty = 'yes' | 'maybe' | 'no';

const isAureliaModule = ({ root }: Provenance): boolean =>
  root.kind === 'module' &&
  /(^|\/)aurelia-[\w-]+/.test(root.specifier) &&
  !root.specifier.startsWith('.');

/** The name that a value has where it comes from, whatever this script calls it. */
export function lastName({ root, steps }: Provenance): string {
  return steps.at(-1) ?? ('name' in root ? root.name : '');
}

/** For one of Aurelia's exports, such as `useView`. */
export function isExported(syntax: Syntax, provenance: Provenance): Certainty {
  const { root, steps } = provenance;
  if (root.kind === 'global')
    return steps.length === 0 || (root.name === 'au' && steps.length === 1) ? 'yes' : 'no';
  if (root.kind === 'unknown' && steps.length === 0) return 'maybe';
  if (steps.length !== 1) return 'no';
  if (root.kind === 'module') return isAureliaModule(provenance) ? 'yes' : 'maybe';
  // A UMD script gets its modules as parameters.
  return root.kind === 'parameter' && !hasModuleSyntax(syntax) ? 'maybe' : 'no';
}

/** For `PLATFORM.moduleName`. Build tools go by these two names, so an app may pass it on, or make its own. */
export function isOnPlatform(provenance: Provenance, receiverName: string): Certainty {
  const owner = { ...provenance, steps: provenance.steps.slice(0, -1) };
  if (lastName(owner) === 'PLATFORM') return provenance.root.kind === 'own' ? 'maybe' : 'yes';
  return receiverName === 'PLATFORM' ? 'maybe' : 'no';
}

/** For a method of the object that Aurelia hands to `configure`, or of its `use`. */
export function isOnAurelia(syntax: Syntax, provenance: Provenance): Certainty {
  const { root } = provenance;
  const steps = provenance.steps.slice(0, -1);
  if (isOnOwnObject(provenance)) return 'no';
  if (root.kind === 'own' || (root.kind === 'module' && !isAureliaModule(provenance)))
    return 'maybe';
  const names = ['name' in root ? root.name : '', ...steps];
  const isNamedSo = names.some(
    (name, index) =>
      (name === 'use' && names[index + 1] !== '()') || name.toLowerCase() === 'aurelia',
  );
  return isNamedSo || isFirstParameterOf(syntax, root, ['configure', 'bootstrap'])
    ? 'yes'
    : 'maybe';
}

/** For a method of a router's configuration. */
export function isOnRouter(syntax: Syntax, provenance: Provenance): Certainty {
  if (isOnOwnObject(provenance)) return 'no';
  return isFirstParameterOf(syntax, provenance.root, ['configureRouter', 'configure'])
    ? 'yes'
    : 'maybe';
}

/** Whether the script has made the object itself. What such an object holds or returns may be Aurelia's. */
export function isOnOwnObject(provenance: Provenance): boolean {
  const { root, steps } = provenance;
  if (steps.at(-2) !== 'new') return root.kind === 'own' && steps.length <= 1;
  const className = lastName({ root, steps: steps.slice(0, -2) });
  return !isAureliaModule(provenance) && className !== 'Aurelia';
}

/** A function goes by its own name, by the name that it is given, or by that of the function that it is handed to. */
function isFirstParameterOf(syntax: Syntax, root: Root, names: string[]): boolean {
  if (root.kind !== 'parameter' || root.index > 0) return false;
  const { id, key, left, callee } = Object(syntax.parentOf(root.owner));
  return [root.owner.id, id, key, left, callee].some(
    (each) => each && names.includes(nameOf(each)),
  );
}
