// One app with each of Aurelia 2's decorators and conventions. Its scripts are valid in both languages.
import { readFileSync } from 'node:fs';

/** The sections of a file, each headed `=== path`. `.ts` becomes the project's ending. */
export function filesOf(name, { ext }) {
  const text = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8').replaceAll('\r', '');
  const sections = text.split(/^=== /m).slice(1);
  return Object.fromEntries(
    sections.map((section) => {
      const [path, ...lines] = section.split('\n');
      const body = lines.join('\n').trim();
      // The types of these are not what is tested. typed.ts is checked.
      const isLoose = path.endsWith('.ts') && !path.endsWith('typed.ts');
      return [path.replace(/\.ts$/, `.${ext}`), isLoose ? `// @ts-nocheck\n${body}` : body];
    }),
  );
}

/** The text of each element, by its id, at the start and after a click on #change. */
export const texts = {
  observable: ['', 'count 0>1, named 1, class-level 1'],
  watch: ['', 'expression 1, getter 2, class 1'],
  computed: ['0 0', '2 3'],
  tracked: ['0', '3'],
  subscribers: ['none', 'told'],
  renderer: ['stamped', 'stamped'],
  bound: ['mine', 'mine'],
  bindables: ['0 0 0 0 0 5 number £7 -', '1 1 1 1 1 5 number £7 1>0 all'],
  'two-way': ['old', 'new'],
  inherited: ['0', '1'],
  children: ['1', '2'],
  slotted: ['1', '2'],
  explicit: ['explicit', 'explicit'],
  aliased: ['explicit', 'explicit'],
  renamed: ['renamed', 'renamed'],
  static: ['static 0', 'static 1'],
  attribute: ['decorated 0', 'decorated 1'],
  'attribute-suffix': ['suffix 0', 'suffix 1'],
  controller: ['xx', 'xx'],
  'controller-suffix': ['yyy', 'yyy'],
  converters: ['A! (b)', 'A! (b)'],
  behaviors: ['decorated suffix', 'decorated suffix'],
  commands: ['one two three', 'one two three'],
  containerless: ['B B', 'B B'],
  shadow: ['open closed 5', 'open closed 5'],
  capture: ['c1 c2', 'c1 c2'],
  content: ['processed static', 'processed static'],
  hooks: ['hooked compiled', 'hooked compiled'],
  di: [
    'true false undefined true 2 true true static',
    'true false undefined true 2 true true static',
  ],
  'html-only': ['0 t', '1 t'],
  'html-alias': ['only', 'only'],
  'import-as': ['only', 'only'],
  'script-as': ['folder', 'folder'],
  folder: ['folder', 'folder'],
  'html-folder': ['index', 'index'],
  suffix: ['suffix LOCAL', 'suffix LOCAL'],
  local: ['local 0', 'local 1'],
  names: ['App Single onclick onkeyup 1 2', 'App Single onclick onkeyup 1 2'],
  typed: ['a,b string true only-view true undefined', 'a,b string true only-view true undefined'],
  text: ['<p>note</p> <p>raw</p> <p>globbed</p>', '<p>note</p> <p>raw</p> <p>globbed</p>'],
  route: ['routed', 'routed'],
};

/** Runs in the page, or in jsdom. */
export function readTexts(ids) {
  const textOf = (id) => document.getElementById(id)?.textContent.replace(/\s+/g, ' ').trim();
  return Object.fromEntries(ids.map((id) => [id, textOf(id)]));
}

export const textsAt = (step) =>
  Object.fromEntries(Object.entries(texts).map(([id, steps]) => [id, steps[step]]));

export const spec = `// @ts-nocheck
import { Aurelia } from 'aurelia';
import { App } from '../../src/app';
import { registrations } from '../../src/registrations';

${readTexts}

it('shows what the browser does', async () => {
  await Aurelia.register(registrations).app(App).start();
  const read = () => readTexts(${JSON.stringify(Object.keys(texts))});
  await expect.poll(read).toEqual(${JSON.stringify(textsAt(0))});
  document.getElementById('change').click();
  await expect.poll(read).toEqual(${JSON.stringify(textsAt(1))});
});`;
