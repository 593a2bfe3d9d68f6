// Views with their right results. «» marks the place of each error, and a pattern follows for each.
const person = `export interface Person { name: string; age: number; friend?: Person; tags: string[] }
export interface Wishes { colour?: string }
export enum Unit { days, weeks }
export interface Cat { kind: 'cat'; lives: number }
export interface Dog { kind: 'dog'; tricks: string[] }`;

export const viewModel = `import type { Cat, Dog, Person, Unit, Wishes } from './person';
export class App {
  user!: Person;
  guest?: Person | null;
  people: Person[] = [];
  byName = new Map<string, Person>();
  unique = new Set<Person>();
  pet!: Cat | Dog;
  later!: Promise<Person>;
  query = '';
  mode: 'list' | 'grid' = 'list';
  loose: any;
  vague: unknown;
  bag = {};
  table: Record<string, Person> = {};
  field!: HTMLElement;
  private secret = { code: 1 };
  private hidden: unknown;
  private wishes: Wishes = {};
  protected shared = 2;
  save() {}
  since(day: Date, unit: Unit, count: number) { return [day, unit, count]; }
  pick(person: Person) { return person; }
  show(mode: 'list' | 'grid') { return mode; }
  over(a: string): string;
  over(a: number): string;
  over(a: unknown) { return String(a); }
}`;

export const resourcesFor = (aurelia) => ({
  'src/person.ts': person,
  'src/user-card.ts': `import { bindable } from '${aurelia}';
import type { Cat, Person } from './person';
export class UserCard {
  @bindable who?: Person;
  @bindable cat?: Cat;
  @bindable size: 'small' | 'large' = 'small';
  @bindable onPick?: (event: unknown) => void;
  refresh() {}
}`,
  'src/user-card.html': '<template>${who.name}</template>',
  'src/first.ts': `export class FirstValueConverter {
  toView<Item>(items: Item[], skip = 0): Item { return items[skip]!; }
}
export class ShoutValueConverter { toView(text: string) { return text.toUpperCase(); } }
export class MoneyValueConverter { toView(amount: string) { return Number(amount).toFixed(2); } }`,
  'src/tip.ts': `import { bindable } from '${aurelia}';
export class TipCustomAttribute { @bindable text = ''; @bindable delay = 0; }`,
  'src/word.html': '<template bindable="word">${word}</template>',
  'src/far-away.ts': 'export class FarAway {}',
  'src/far-away.html': '<template></template>',
  'src/no-view.ts': 'export class NoView {}',
});

export const required = ['./user-card', './first', './tip', './word.html'];

/** For both Aurelias, in either language. */
export const untyped = [
  [
    '<require from="«./user-crad»"></require><any-thing></any-thing>${query | any}',
    /cannot be found.*"user-card"/,
  ],
  ['${«user.name +»}', /"user\.name \+" is unfinished/],
  ['<p class=«"»header>hi</p>', /quote that opens the value of class/],
  ['<p class=«"»header>hi</p><b id="x"></b>', /quote/],
  ['<«p» <b>hi</b></p>', /<p has no ">"/],
  ['«<!--» to do <p></p>', /comment is never closed/],
  ['<div><«span»>hi</div>', /<span> is never closed/],
  ['<div></div></«div»>', /closes nothing/],
  ['<div><form><p></p></«div»></form></div>', /ends <form> before its own end tag/],
  ['<div></«dvi»>', /Did you mean <\/div>/],
  ['<«user-card» /><p>lost</p>', /"\/>" does not close/],
  ['<p repeat.for="«person in people»"></p>', /item of items|cannot read/],
  ['<user-card who.«bnd»="user"></user-card>', /"bind"/],
  ['<a click.«triger»="save()"></a>', /"trigger"/],
  ['${people | «frist»}', /"first"/],
  ['${people | «nowhere»}', /no value converter "nowhere"\.$/],
  ['${query & «debonce»}', /"debounce"/],
  ['${query &amp;&amp; people | «frist»}', /"first"/],
  ['<«user-crad»></user-crad>', /<user-card>/],
  ['<«buton»></buton>', /<button>/],
  ['<«far-away»></far-away>', /not known in this view.*from="\.\.\/far-away"/],
  ['<user-card «woh».bind="user"></user-card>', /no bindable "woh".*"who"/],
  ['<user-card «onPick».bind="loose"></user-card>', /"on-pick"/],
  ['<user-card «colour».bind="query"></user-card>', /no bindable "colour"\. It has who, cat/],
  ['<user-card «szie»="small"></user-card>', /"size"/],
  ['<word «wrod».bind="query"></word>', /"word"/],
  ['<p tip="«txet»: hi; delay.bind: 3"></p>', /"text"/],
  ['<p «shwo».bind="query"></p>', /"show"/],
  ['<input «valeu».bind="query">', /"value"/],
  ['<p «repaet».for="each of people">${each}</p>', /"repeat"/],
  ['<p repeat.for="each of people">${«$indx»}</p>', /"\$index"/],
  [
    '<p repeat.for="a of people"><b repeat.for="b of a.tags">${$parent.«query»}</b></p>',
    /scope of a loop/,
  ],
  ['<require from="«./no-view»"></require>', /NoView has no view: src\/no-view\.html/],
  ['<!-- aurelia-kit-ignore --><p>${a +}<b>${b | c}</b></p><«buton»></buton>', /<button>/],
  [`\${«${'a + '.repeat(300)}a»}`, /too large to check/],
  [`${'<div>'.repeat(511)}<«b»>`, /more than 512 deep/],

  ['<ul><li>one<li>two</ul><p>text<div></div></p><br></br><table><tr><td>a<td>b</table>'],
  ['<svg><path d="M0 0"/><linearGradient x1.bind="shared"/></svg><div><span/></div>'],
  ['<button><input></button><p title="a > b">\\${ not an expression</p>'],
  [
    '<user-card class.bind="query" title.bind="query" data-x.bind="query" aria-label.bind="query" show.bind="user" style="color: red"></user-card>',
  ],
  [
    '<p if.bind="user">a</p><p else>b</p><input focus.bind="loose" value.bind="query & debounce:200">${query & oneTime}',
  ],
  ['<word word="hi"></word><word word.bind="query"></word>'],
  [
    '<sl-button variant.bind="mode" sl-change.trigger="save()">${query}</sl-button><page-wrap></page-wrap>',
  ],
  ['<p data-a.b="c" x-on:click.prevent="d" tip="text: a, b; delay.bind: 3"></p>'],
  ['<p repeat.for="n of 3">${n} ${$index} ${$odd} ${$first} ${$parent.query}</p>'],
];

/** For both Aurelias, in TypeScript. */
export const typed = [
  ['<p tip="delay.bind: shared" click.trigger="shared = secret.code">${over(shared)}</p>'],
  [
    '${«user.age» | shout} ${user.age | money} ${«user» | money}',
    /"shout".*'number'/,
    /"money".*'Person'/,
  ],
  ['<user-card who.bind="«pet»" cat.bind="«user»"></user-card>', /Person/, /Cat/],
  ['${wishes.colour} ${wishes.«color»}', /"colour"/],
  ["${since(query, 'days', «'many'»)}", /'"many"'|'string'/],
  ['<p>${«usr».name}</p>', /^App has no member "usr"\. Did you mean "user"\?$/],
  ['<a click.trigger="«sav»()"></a>', /"save"/],
  ['${«secert».code} ${secret.«cod»}', /"secret"/, /"code"/],
  ['<input value.bind="«qeury»">', /"query"/],
  ['<p title="é 😀 ${guest.friend.«nmae»}"></p>', /Person has no member "nmae".*"name"/],
  ['<p repeat.for="person of people">${person.«nmae»} ${«persn»}</p>', /"name"/, /"person"/],
  ['<p repeat.for="person of people"></p>${«person»}', /no member "person"/],
  ['<p if.bind="«each»" repeat.for="each of people"></p>', /no member "each"/],
  [
    '<p repeat.for="[key, each] of byName">${key.«age»} ${each.«aeg»}</p>',
    /string has no member/,
    /"age"/,
  ],
  ['<p repeat.for="each of unique">${each.«aeg»} ${$index.«length»}</p>', /"age"/, /number has no/],
  ['<p repeat.for="each of «user»">${each.any}</p>', /cannot be repeated.*Person/],
  [
    '<p repeat.for="a of people"><b repeat.for="b of a.tags">${$parent.a.«aeg»} ${$parent.$parent.«qeury»}</b></p>',
    /"age"/,
    /"query"/,
  ],
  ['${«$index»}', /no member "\$index"/],
  [
    '${best.«nmae»}<let best.bind="people[0]" full-name="${query}"></let>${fullName.«lenght»}',
    /"name"/,
    /"length"/,
  ],
  [
    '<p with.bind="user">${name.«age»} ${query} ${«nmae»} ${$this.«aeg»}</p>',
    /string has/,
    /"name"/,
    /"age"/,
  ],
  ['<input ref="box">${box.«valeu»}', /HTMLInputElement.*"value"/],
  ['<user-card view-model.ref="card"></user-card>${card.«refrsh»()}', /UserCard.*"refresh"/],
  [
    '<input keyup.trigger="loose = $event.«kye»" input.trigger="query = $event.target.«valeu»">',
    /KeyboardEvent.*"key"/,
    /"value"/,
  ],
  ['<user-card who.bind="«user.age»"></user-card>', /"who" of <user-card>.*'number'.*'Person'/],
  ['<user-card who.bind="«people»" size.bind="«\'huge\'»"></user-card>', /Person\[\]/, /"huge"/],
  ['<user-card who.bind="«user.tags | first»"></user-card>', /'string'.*'Person'/],
  [
    '<let one.bind="people | first"></let>${one.«nmae»} ${«user» | first} ${people | first:«query»}',
    /"name"/,
    /converter "first"/,
    /'string'.*'number'/,
  ],
  ['<p tip="delay.bind: «query»"></p>', /'string'.*'number'/],
  [
    '${pick(«query»).«aeg»} ${user.«name»()}',
    /"pick".*'string'.*'Person'/,
    /"age"/,
    /not callable/,
  ],
  ['<a click.trigger="mode = «\'tiles\'»"></a>', /"tiles"/],
  ['${pet.«wings»} ${table.anyone.«nmae»}', /no member "wings"/, /"name"/],
  [
    '${`a ${«usr»} b`} ${loose({ user: «usr», query, mode: «mdoe» })} ${-1 + «shard»}',
    /"user"/,
    /"user"/,
    /"mode"/,
    /"shared"/,
  ],

  [
    '${secret.code} ${shared} ${hidden.a} ${guest.friend.friend.name} ${loose.a.b(1).c} ${vague.a} ${bag.a}',
  ],
  [
    '<input ref="box">${box.value}<input ref="field">${field.value}<user-card view-model.ref="card"></user-card>${card.refresh()}',
  ],
  [
    '<div change.trigger="query = $event.target.value" picked.trigger="pick($event.detail.who)" click.trigger="save($event)"></div>',
  ],
  [
    '<p if.bind="pet.kind === \'cat\'">${pet.lives}<user-card cat.bind="pet" who.bind="guest" size.bind="query"></user-card></p>',
  ],
  [
    '<user-card who.bind="null"></user-card><user-card who.bind="query && user"></user-card>${show(query)} ${over(1)} ${over(\'a\')}',
  ],
  [
    '<a click.trigger="isOpen = !isOpen">${isOpen}</a><p repeat.for="each of people" click.trigger="each.on = true">${each.on}</p>',
  ],
  [
    '<p with.bind="loose">${anything}</p>${query.toUpperCase().length} ${people.length} ${byName.get(query).age} ${table[query].age}',
  ],
  ['<!-- aurelia-kit-ignore --><p>${usr.name}</p>'],
];

export const only = {
  aurelia1: {
    untyped: [
      ['${user«?.»name}', /have no "\?\.", and need none/],
      ['<p>«${»user.name</p>', /never closed/],
      ['${query «??» 1}', /have no "\?\?"/],
      ['<compose «modle».bind="user"></compose>', /"model"/],
      ['<«router-veiw»></router-veiw>', /<router-view>/],
      [
        '<p innerhtml.bind="query | sanitizeHTML" css="color: ${query}"></p><user-card css.bind="query"></user-card>',
      ],
      ['<a route-href="route: a; params.bind: { id: 1 }" click.delegate="save()"></a>'],
    ],
    typed: [
      ['<a click.delegate="«sav»()"></a>', /"save"/],
      ['<user-card on-pick.call="«pik»(person)"></user-card>', /"pick"/],
      ['<a route-href="route: a; params.bind: { id: «usr» }"></a>', /"user"/],
      [
        '<user-card on-pick.call="pick(person)"></user-card><user-card on-pick.call="pick(query)"></user-card>',
      ],
      [
        '<p repeat.for="key, value of byName">${value.age}</p><p repeat.for="each of byName">${key} ${value}</p>',
      ],
      ['<user-card><template replace-part="row">${item.any}</template></user-card>'],
    ],
  },
  aurelia2: {
    untyped: [
      ['<a click.«delegate»="save()"></a>', /Write "trigger"/],
      [
        '<template as-custom-element="my-row"><bindable name="text"></bindable>${«txet»}</template><my-row «tetx».bind="query"></my-row>',
        /"text"/,
        /"text"/,
      ],
      [
        '<import from="./far-away" as="near-by"><near-by></near-by><p on.class="user" color.style="query" x.attr="query" click.trigger:ctrl+enter="save()"></p>',
      ],
      [
        '<user-card ...$attrs ...user></user-card><au-slot name="a"></au-slot><au-compose component.bind="loose" any.bind="query"></au-compose>',
      ],
    ],
    typed: [
      ['${user?.«nmae» ?? «qeury»}', /"name"/, /"query"/],
      [
        '${people.filter(each => each.«aeg» > $this.«shard»).«lenght»}',
        /"age"/,
        /"shared"/,
        /"length"/,
      ],
      [
        '<div promise.bind="later"><p then="found">${found.«nmae»}</p><p catch="error">${error.any}</p></div>',
        /"name"/,
      ],
      [
        '<div switch.bind="«mdoe»"><p case="list">${«usr»}</p><p default-case></p></div>',
        /"mode"/,
        /"user"/,
      ],
      [
        '<p repeat.for="{ name, friend: pal } of people; key: name">${name.«age»} ${pal.«aeg»} ${this.«usr»}</p>',
        /string/,
        /"age"/,
        /"user"/,
      ],
      [
        '<user-card component.ref="card" «who».bind></user-card>${card.«refrsh»()}',
        /App has no member "who"/,
        /"refresh"/,
      ],
      [
        '<user-card component.ref="card"></user-card>${card.$controller.name}<p ref="para">${para.$au}</p>',
      ],
      ['${Math.«rund»(1)}', /"round"/],
      [
        '<p repeat.for="each of people"><user-card>${$parent.$parent.query} ${$host.any} ${$length}</user-card></p>${JSON.stringify(user)} ${new Date()}',
      ],
    ],
  },
};
