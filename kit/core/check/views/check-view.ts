import { lastAtOrBefore } from '../../project/places.ts';
import { spanOf } from '../../read/excerpt.ts';
import type { Span } from '../../read/nodes.ts';
import { attributeOf, elementsIn } from '../../read/view-tree.ts';
import type { Finding, TreeElement } from '../../read/view-tree.ts';
import type { App } from '../app/app.ts';
import type { ClassFacts } from '../app/classes.ts';
import { deadLinkOf, missingViewOf } from '../app/missing-views.ts';
import type { Context } from '../app/owners.ts';
import { isLocalElement, wrapperOf } from '../app/view-facts.ts';
import type { ViewFacts } from '../app/view-facts.ts';
import type { Code } from './code.ts';
import { Collector } from './collector.ts';
import { translateTemplate } from './translate.ts';
import type { Translation } from './translation.ts';
import { Visible } from './visible.ts';
import { walkElement } from './walk.ts';

/** Adds a view to `code`. What it gives is in the positions of the view's file. */
export function checkView(
  app: App,
  view: ViewFacts,
  owners: ClassFacts[],
  code: Code,
): Omit<Translation, 'code'> {
  const { tree, markup } = view;
  const findings = [...tree.faults, ...missingViews(app, view), ...deadLinks(app, view)];
  const wrapper = wrapperOf(app.dialect, tree);
  const visible = new Visible(app, view, owners);
  code.names = [];
  code.aliases = [];
  code.checks = [];

  function checkTemplate(element: TreeElement, context: Context): void {
    const collector = new Collector(app, visible, findings);
    const { template } = collector;
    walkElement(collector, element, template.root);
    translateTemplate({ app, visible, context, code, findings }, template);
  }
  if (app.dialect.needsTemplate && wrapper === tree.root && tree.isReadable) {
    const { start, end } = tree.root.children[0] ?? { start: 0, end: 1 };
    findings.push({ start, end, cause: 'This view has no <template>. Put one around all of it.' });
  } else checkTemplate(wrapper, app.owners.contextOf(view, owners));
  for (const element of view.localElements.size > 0
    ? elementsIn(tree.root).filter(isLocalElement)
    : []) {
    const names = view.localElements
      .get(attributeOf(element, 'as-custom-element')!)!
      .bindables.map(({ property }) => property);
    checkTemplate(
      { ...element, attributes: [] },
      { owners: [], names, members: [], isOpen: false, isGuest: false },
    );
  }

  const counts = ({ start }: Span): boolean =>
    !(tree.ignored[lastAtOrBefore(tree.ignored, start, (each) => each.start)]?.end > start);
  const inFile = ({ start, end }: Span): Span => ({ start: markup.at(start), end: markup.at(end) });
  return {
    findings: findings.filter(counts).map((finding) => ({ ...finding, ...inFile(finding) })),
    checks: code.checks
      .filter(({ original }) => counts(original))
      .map((check) => ({ ...check, original: inFile(check.original) })),
    names: code.names,
    aliases: code.aliases,
  };
}

/** Aurelia 1 loads the view of each element that is required. Aurelia 2 takes a class with none for no element at all. */
function missingViews(app: App, { file, requires }: ViewFacts): Finding[] {
  const { modules } = app;
  return requires.flatMap(({ from: { value } }) => {
    const target = /\.(css|scss|html)$/.test(value.text)
      ? undefined
      : modules.resolve(value.text, file);
    const cause = modules.isOwnScript(target) && missingViewOf(app, modules.mainClassesOf(target));
    return cause ? { ...spanOf(value), cause } : [];
  });
}

function deadLinks(app: App, { file, requires, composes }: ViewFacts): Finding[] {
  return [...requires.map(({ from }) => from), ...composes].flatMap(({ value }) =>
    deadLinkOf(app, value.text, file, spanOf(value)),
  );
}
