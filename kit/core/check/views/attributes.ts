// What an attribute's name means, and what is wrong with one that means nothing.
import { didYouMean, nearest } from '../../project/suggest.ts';
import { elementAttributes, globalAttributes } from '../../read/html-names.ts';
import type { App } from '../app/app.ts';
import type { Command } from '../app/dialect.ts';
import type { Resource } from '../app/resources.ts';
import type { Visible } from './visible.ts';

export interface Meaning {
  target: string;
  /** Nothing, for a plain value. `other` has a syntax that is not known here. */
  command?: Command | 'other';
  /** What is wrong with the command. */
  fault?: string;
}

/** Those that no binding command spells, and that any element may have. */
const isFreeForm = (name: string): boolean =>
  /^(data-|aria-|x-|v-|hx-|style\.|\$|\.)|[:@[(*#]/.test(name);

const frameworkAttributes = new Set([
  'as-element',
  'au-slot',
  'bindable',
  'containerless',
  'replace-part',
  'view-cache',
]);

export function isStandardAttribute(name: string): boolean {
  return (
    globalAttributes.has(name) ||
    elementAttributes.has(name) ||
    frameworkAttributes.has(name) ||
    isFreeForm(name)
  );
}

function matchesPattern(name: string, pattern: string): boolean {
  const parts = pattern.split('PART').map((part) => part.replace(/[^\w-]/g, '\\$&'));
  return new RegExp(`^${parts.join('[^.]+')}$`).test(name);
}

export function meaningOf(
  { dialect, resources, clues }: App,
  visible: Visible,
  name: string,
): Meaning {
  const { target, command } = dialect.splitAttribute(name);
  if (command === undefined) return { target };
  if (Object.hasOwn(dialect.commands, command))
    return { target, command: dialect.commands[command] };
  const retired = Object.hasOwn(dialect.retiredCommands, command)
    ? dialect.retiredCommands[command]
    : undefined;
  if (visible.find('command', command)) return { target, command: retired?.does ?? 'other' };
  const isPatterned = resources.namesOf('pattern').some((pattern) => matchesPattern(name, pattern));
  const isSlip = nearest(command, Object.keys(dialect.commands)) !== undefined;
  const fault =
    isPatterned || (!isSlip && (isFreeForm(target) || clues.takesProse(command)))
      ? undefined
      : visible.explain('command', command);
  return {
    target,
    command: 'other',
    fault:
      fault && retired
        ? `This Aurelia has no binding command "${command}". ${retired.advice}`
        : fault,
  };
}

/** For an attribute that is neither a bindable of its element nor a custom attribute. */
export function faultOfTarget(
  visible: Visible,
  { target, command }: Meaning,
  element: Resource | undefined,
  isNative: boolean,
): string | undefined {
  if (command === 'loops')
    return (
      visible.explain('attribute', target) ??
      (visible.isComplete('attribute')
        ? `There is no attribute "${target}" that repeats.`
        : undefined)
    );
  if (globalAttributes.has(target) || frameworkAttributes.has(target) || isFreeForm(target))
    return undefined;
  const isStandard = elementAttributes.has(target);
  if (element?.isClosed) {
    const names = element.bindables.map(({ attribute }) => attribute);
    const isSure = command
      ? !isNative || !isStandard
      : !isStandard && target.length > 2 && nearest(target, names, 1);
    const hint = didYouMean(target, names);
    const elsewhere = hint || isStandard ? undefined : visible.explain('attribute', target);
    if (elsewhere) return elsewhere;
    if (isSure && visible.isComplete('attribute'))
      return `<${element.name}> has no bindable "${target}".${hint || (names.length > 0 ? ` It has ${[...new Set(names)].slice(0, 12).join(', ')}.` : '')}`;
  }
  // A library's element may take anything.
  if (isStandard || !isNative || (element && !element.isClosed)) return undefined;
  const near =
    command && target.length > 3 && nearest(target, [...globalAttributes, ...elementAttributes], 1);
  // With one other letter it is more likely a word of its own, as "accent" is beside "accept".
  const differing = near ? [...target].filter((letter, index) => letter !== near[index]).length : 0;
  const isOtherWord =
    near &&
    ((near.length === target.length && differing === 1) ||
      near.replaceAll('-', '') === target.replaceAll('-', ''));
  const slip = near && !isOtherWord && near;
  return (
    visible.explain('attribute', target, command !== undefined) ??
    (slip ? `There is no attribute "${target}". Did you mean "${slip}"?` : undefined)
  );
}
