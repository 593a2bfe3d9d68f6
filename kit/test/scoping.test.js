import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import postcss from 'postcss';
import { Inputs } from '../core/project/inputs.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { renameWithPlugin } from '../core/compile/styles/postcss-modules.ts';
import { renameLocals } from '../core/compile/styles/rename.ts';
import { renameClasses } from '../core/compile/views/classes.ts';
import { applyEdits } from '../core/compile/edits.ts';
import { parseView } from '../core/read/view.ts';
import { projectWith, write } from './support.js';

function compilerFor(pattern) {
  const project = projectWith({ 'package.json': { cssModules: { pattern } } }, { link: ['sass'] });
  return (files) => {
    write(project, files);
    return compileStylesheet(project.path(Object.keys(files)[0]), new Inputs(project), {
      minify: false,
    });
  };
}

const compile = compilerFor('[name]__[local]_[hash]');
const rewrite = (view, names) => applyEdits(view, renameClasses(parseView(view), names));
const classes = ['note', 'row', 'wide', 'lg:wide'];
const names = new Map(classes.map((name) => [name, `s_${name}`]));

// Each «name» must be renamed, and every other byte must stay.
const views = [
  '<template><p class="«note»">Hi note</p></template>',
  '<p class="«note»" if.bind="a && b">Type &lt;b&gt;</p>',
  '<svg class="«note»" viewBox="0 0 8 8"><circle r="3"/></svg>',
  '<td class="«row»">${price}</td>',
  "<p>${stock <= 3 ? 'few' : 'many'}</p><b class=\"«note»\">!</b>",
  "<li class=\"«row» ${done ? '«note»' : ''} «wide»\">${title}</li>",
  "<i class=\"${mode === 'row' ? '«wide»' : ''}\"></i>",
  "<i class.bind=\"open ? '«wide»' : '«row»'\"></i>",
  '<i class="row-${kind} ${fromServer} ${kind}row btn"></i>',
  "<i class=\"«row»${open ? ' «wide»' : ''}\"></i>",
  "<i class=\"row${open ? 'wide' : ''}\"></i>",
  "<i class.one-time=\"'«row» ' + (a || '«wide»') + ' note' + b\"></i>",
  '<i class-name.to-view="`«row» ${a ? \'«wide»\' : b} note${c}`"></i>',
  "<i class=\"${a && '«row»' & signal:'wide'}\"></i>",
  "<i class=\"${'row' | upper} ${pick('row')} ${a['row']}\"></i>",
  '<i class="${default ? \'«row»\' : item.class}"></i>',
  '<i class="${a &amp;&amp; b ? &quot;«row»&quot; : &#39;«wide»&#39;}"></i>',
  "<i class.bind=\"['«row»', a ? '«wide»' : ''].join(' ')\"></i>",
  '<i class="${{row: \'«wide»\'}[kind]}"></i>',
  '<i CLASS = «lg:wide» data-class="row" title=\'class="row"\'></i>',
  "<i\r\nclass='«row»\r\n\t«wide»'/>",
  '<!-- <i class="row"> --><textarea><i class="row"></textarea>',
  '<i class="${ ? \'row\'}"></i>',
];
const input = (view) => view.replace(/[«»]/g, '');
const output = (view) => view.replace(/«(.*?)»/g, 's_$1');

for (const view of views) {
  test(`rewrites ${JSON.stringify(view)}`, () =>
    assert.equal(rewrite(input(view), names), output(view)));
}

for (const [written, renamed] of [
  ["{ row: a, 'wide note': b, other: row }", "{ 's_row': a, 's_wide s_note': b, other: row }"],
  ['{ row, wide }', "{ 's_row': row, 's_wide': wide }"],
  ["['row', a && 'wide', [{ note: b }], row]", "['s_row', a && 's_wide', [{ 's_note': b }], row]"],
  ["a ? { row: b === 'wide' } : c || ['note']", "a ? { 's_row': b === 'wide' } : c || ['s_note']"],
  ["{ row: 'wide' }[kind]", "{ row: 's_wide' }[kind]"],
  ["pick({ row: a }, ['wide'])", "pick({ row: a }, ['wide'])"],
  ["['row'] | upper", "['row'] | upper"],
  ["{ row: a } & signal:'wide'", "{ 's_row': a } & signal:'wide'"],
]) {
  test(`Aurelia 2's class.bind="${written}"`, () => {
    const view = `<i class.bind="${written}"></i>`;
    const edits = renameClasses(parseView(view), names, true);
    const decoded = applyEdits(view, edits).replaceAll('&#39;', "'");
    assert.equal(decoded, `<i class.bind="${renamed}"></i>`);
  });
}

test("Aurelia 1's class.bind takes no object's keys for classes", () => {
  const view = '<i class.bind="{ row: a }"></i>';
  assert.equal(rewrite(view, names), view);
});

test('generated views change only in class names, and not at all under an empty map', () => {
  const name = fc.constantFrom(...classes);
  const word = fc.oneof(
    name.map((each) => `«${each}»`),
    name.map((each) => `${each}-\${x}`),
    fc.tuple(name, name).map(([a, b]) => `\${x < 1 && y === '${a}' ? '«${b}»' : ''}`),
    fc.constantFrom('btn', 'é', '&amp;', '😀'),
  );
  const attribute = fc
    .tuple(fc.constantFrom('class="', 'CLASS = "'), fc.array(word), fc.constantFrom(' ', '\r\n\t'))
    .map(([start, words, gap]) => `${start}${words.join(gap)}"`);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...views, 'row &nbsp; a && b', '<br>', '</p>', '\r\n'),
      fc
        .tuple(
          fc.constantFrom('div', 'tr', 'td', 'template', 'My-Card', 'select'),
          attribute,
          fc.array(tie('tree'), { maxLength: 4 }),
        )
        .map(
          ([tag, classAttribute, children]) =>
            `<${tag} id=row ${classAttribute} hidden>${children.join('')}</${tag}>`,
        ),
    ),
  }));
  fc.assert(
    fc.property(tree, (view) => {
      assert.equal(rewrite(input(view), names), output(view));
      assert.equal(rewrite(input(view), new Map()), input(view));
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test('an unquoted attribute gains quotes when one class becomes two', () => {
  assert.equal(rewrite('<i class=row>', new Map([['row', 'a b']])), '<i class="a b">');
});

test('a name depends on the path in the project, and on nothing else', async () => {
  const title = async (file) =>
    (await compile({ [file]: '.title { order: 1 }' })).names.get('title');
  // The start of the SHA-256 of "src/a/card.css".
  assert.equal(await title('src/a/card.css'), 'card__title_4b8939');
  assert.notEqual(await title('src/b/card.css'), await title('src/a/card.css'));
  assert.match(await title('src/404 page.css'), /^_404-page__title_/);
});

test("imported packages and others' keyframes stay global", async () => {
  const { css, names } = await compile({
    'src/mixed.scss':
      "@use 'kit/kit'; .btn { order: 2 } .own { animation: fade 1s; @include kit.hover; }",
    'node_modules/kit/_kit.scss': '.btn { order: 1 } @mixin hover { &:hover { order: 3 } }',
  });
  assert.equal(names.get('btn'), 'btn');
  assert.match(css, /^\.btn \{[^]*animation: fade 1s[^]*\.mixed__own_\w+:hover/);
});

test('a wrong composes is explained, with its place', async () => {
  const faults = [
    [{ 'src/f1.css': '.a { composes: b }' }, /f1\.css:1:6: There is no class "b" in this file/],
    [{ 'src/f2.css': ".a { composes: b from './absent.css' }" }, /absent\.css does not exist/],
    [{ 'src/f3.css': '.a .b { composes: a }' }, /a single class/],
    [
      {
        'src/f4.css': ".a { composes: b from './f5.css' }",
        'src/f5.css': ".b { composes: a from './f4.css' }",
      },
      /circle: src\/f4\.css > src\/f5\.css > src\/f4\.css/,
    ],
    [{ 'src/f6.css': Buffer.from('.café {}', 'latin1') }, /src\/f6\.css is in an encoding/],
  ];
  for (const [files, message] of faults) await assert.rejects(compile(files), message);
});

test('a pattern without a hash gives plain names, and a collision names both files', async () => {
  const plain = compilerFor('[name]__[local]');
  const { names } = await plain({ 'src/a/card.css': '.header { order: 1 }' });
  assert.equal(names.get('header'), 'card__header');
  await assert.rejects(
    plain({ 'src/b/card.css': '.header { order: 2 }' }),
    /src\/a\/card\.css and src\/b\/card\.css both give the name card__header/,
  );
  await plain({
    'src/b/card.css': '.header { order: 2 }',
    'src/a/card.css': '.title { order: 1 }',
  });
});

test('a plain stylesheet gets the same names and rules as postcss-modules gives it', async () => {
  const inputs = new Inputs(
    projectWith({ 'package.json': { cssModules: { pattern: '[local]' } } }),
  );
  const simple = fc.constantFrom(
    '.a',
    '.b-1',
    '._C',
    'p.a',
    '#id',
    '*',
    '.a.b-1',
    '.a:hover',
    ':not(.b-1, p)',
    'li:nth-child(2n + 1)',
    '&.a',
    '.a::before',
    '[href$=".a"]',
    ':global(.a)',
    '.é',
  );
  const selector = fc
    .tuple(
      fc.array(simple, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(' ', ' > ', ', ', ' ~ '),
    )
    .map(([parts, gap]) => parts.join(gap));
  const rule = fc
    .tuple(
      selector,
      fc.constantFrom('margin: .5em', 'animation: a 1s', 'content: ".a"', '.a { top: 0 }'),
      fc.boolean(),
    )
    .map(([text, body, isNested]) =>
      isNested ? `@media print { ${text} { ${body} } }` : `${text} { ${body} }`,
    );
  await fc.assert(
    fc.asyncProperty(fc.array(rule, { maxLength: 3 }), async (rules) => {
      const results = [];
      for (const rename of [renameLocals, renameWithPlugin]) {
        const root = postcss.parse(rules.join('\n'), { from: inputs.project.path('src/a.css') });
        results.push([await rename(root, (local) => `s_${local}`, inputs), String(root).trim()]);
      }
      assert.deepEqual(results[0], results[1]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
