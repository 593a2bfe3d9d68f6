// Sass that only node-sass accepted.
import type { Container, Declaration, Node, Root, Rule } from 'postcss';
import { linesOf } from '../../project/places.ts';
import type { Project } from '../../project/project.ts';
import { packageAround } from '../../resolve/packages.ts';
import type { Place } from './sass-entry.ts';

type Sass = Pick<typeof import('sass'), 'compileString' | 'SassString' | 'sassNull' | 'Logger'>;

/** A property that takes the place of `@extend`, at the same length. */
export const extendMarker = '--kitx:';

/**
 * Sass suggests `@extend a, .b` for `@extend a.b`, but that also takes the rules of each part.
 * So the rule goes through Sass as a declaration, and is applied to the result.
 */
export function markCompoundExtend(
  message: string,
  source: string,
  { line, column }: Place,
): string | undefined {
  if (!/^compound selectors may no longer be extended/i.test(message)) return undefined;
  const lines = source.split('\n');
  const text = lines[line - 1] ?? '';
  const start = text.lastIndexOf('@extend', column - 1);
  const rest = text.slice(start + extendMarker.length);
  // A placeholder's rules are not in the result.
  if (start < 0 || /^[^;]*%/.test(rest)) return undefined;
  return lines.with(line - 1, text.slice(0, start) + extendMarker + rest).join('\n');
}

export function applyCompoundExtends(root: Root, sass: Sass): void {
  const markers: Declaration[] = [];
  root.walkDecls(extendMarker.slice(0, -1), (marker) => void markers.push(marker));
  for (const marker of markers) {
    const extender = marker.parent as Rule;
    const target = marker.value.replace(/!\s*optional/, '').trim();
    if (target.includes('%'))
      throw marker.error(
        `A placeholder cannot be extended here. Give "${target}" a rule of its own.`,
      );
    const names = target.split(',').map((each) => /[\w-]+/.exec(each)?.[0] ?? '');
    const media = mediaOf(extender);
    const rules: Rule[] = [];
    root.walkRules((rule) => {
      const mayMatch = names.some((name) => rule.selector.includes(name));
      const isFrame = String(Object(rule.parent).name).endsWith('keyframes');
      if (mayMatch && !isFrame && mediaOf(rule).startsWith(media)) rules.push(rule);
    });
    extend(sass, rules, target, extender.selector);
  }
  for (const marker of markers)
    (marker.parent?.nodes.length === 1 ? marker.parent : marker).remove();
}

/** An `@extend` inside `@media` reaches only the rules under that same query. */
function mediaOf(node: Node): string {
  const parent = node.parent as (Container & { name?: string; params?: string }) | undefined;
  if (!parent) return '';
  return mediaOf(parent) + (parent.name === 'media' ? `${parent.params};` : '');
}

/** Sass's function for this still takes a compound selector. */
function extend(sass: Sass, rules: Rule[], target: string, extender: string): void {
  const texts = [target, extender, ...rules.map(({ selector }) => selector)];
  const calls = rules.map(
    (_, index) => `$_: keep(${index}, "#{selector.extend(text(${index + 2}), text(0), text(1))}");`,
  );
  sass.compileString(`@use "sass:selector";\n${calls.join('\n')}`, {
    logger: sass.Logger.silent,
    functions: {
      'text($index)': ([index]) => new sass.SassString(texts[index.assertNumber().value]),
      'keep($index, $selector)': ([index, selector]) => {
        rules[index.assertNumber().value].selector = selector.assertString().text;
        return sass.sassNull;
      },
    },
  });
}

const adviceByMessage: [RegExp, string][] = [
  [
    /selectors may (no longer|not) be extended/i,
    'Move the shared declarations into a placeholder or a mixin of their own, and use that in both places.',
  ],
  [
    /incompatible|to have (no )?units?|isn't a valid CSS value/i,
    'Sass is stricter about units than node-sass was. Give the numbers units that fit, or leave the sum to the browser: calc(#{$a} + #{$b}).',
  ],
];

/** What to do about an error whose meaning is not certain. */
export function adviceOn(project: Project, message: string, place: Place): string | undefined {
  if (!project.isOwn(place.file))
    return `This is in the package ${packageAround(project, place.file).name}. If it was written for node-sass, update it, or import its compiled CSS instead.`;
  if (linesOf(place.file)[place.line - 1]?.startsWith('/deep/', place.column - 1))
    return 'Only node-sass took /deep/, and browsers have dropped it. Put a space in its place.';
  return adviceByMessage.find(([pattern]) => pattern.test(message))?.[1];
}
