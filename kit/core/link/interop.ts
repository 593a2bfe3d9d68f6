// Where ES modules and CommonJS meet.
import { readFileSync } from 'node:fs';
import type { Program } from 'acorn';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { resolveFile } from '../resolve/resolve.ts';
import type { Edit } from '../compile/edits.ts';
import { callsOf, looksLikeEsModule, stringsIn } from '../read/syntax.ts';

interface Shape {
  isEsModule: boolean;
  hasDefault: boolean;
  /** Whether `require` gives an object of exports, rather than one value. */
  isNamespace: boolean;
}

const shapesOf = perProject(() => new Map<string, Shape>());

export function shapeOf(project: Project, file: string): Shape {
  const known = shapesOf(project).get(file);
  if (known) return known;
  const code = readFileSync(file, 'utf8');
  const isEsModule =
    /\.m[jt]s$/.test(file) ||
    (looksLikeEsModule(code.replace(/\/\*[^]*?\*\//g, '')) && !file.endsWith('.cjs'));
  const shape = {
    isEsModule,
    hasDefault: /\bexport\s+default\b|\bas\s+default\b|\bexport\s*\{[^}]*\bdefault\s*[,}]/.test(
      code,
    ),
    isNamespace:
      isEsModule ||
      (/exports,\s*['"]__esModule|exports\.__esModule\s*=|__toCommonJS\(|\(\w{1,2},\s*['"]__esModule['"][^]{0,40}\}\)+;?\s*(\/\/.*\s*)?$/.test(
        code,
      ) &&
        !/module\.exports(\.default|\[['"]default)|module\.exports\s*=\s*exports(\.|\[['"])default/.test(
          code,
        )),
  };
  if (!project.isOwn(file)) shapesOf(project).set(file, shape);
  return shape;
}

/**
 * Under Babel 6, TypeScript and webpack, `import * as moment` gave the package's one value, which
 * could be called and changed. A real namespace cannot, so such an import becomes a default one.
 */
export function withCallableNamespaces(project: Project, code: string, file: string): string {
  return code.replace(
    /(?<=^import )(\*\s*as\s+)([\w$]+)(?=\s+from\s*['"]([^'"]+)['"])/gm,
    (whole, star: string, local: string, request: string) => {
      const target = resolveFile(project, request, file);
      if (target && target.endsWith('.json') && !code.includes(`${local}.default`))
        return ' '.repeat(star.length) + local;
      if (!target || !/\.[cm]?js$/.test(target)) return whole;
      const name = `(?<![.\\w$])${local.replaceAll('$', '\\$')}`;
      const isUsedAsValue = new RegExp(
        `${name}\\s*(\\(|\\.[\\w$]+\\s*=[^=])|\\b(new|extends|instanceof)\\s+${name}(?![.\\w$])`,
      ).test(code);
      const { isEsModule, isNamespace, hasDefault } = shapeOf(project, target);
      const wantsDefault = isEsModule
        ? isUsedAsValue && hasDefault
        : !isNamespace && (isUsedAsValue || !new RegExp(`${name}\\.default\\b`).test(code));
      return wantsDefault ? ' '.repeat(star.length) + local : whole;
    },
  );
}

/** For a dev server that sends modules as they are: each `require` becomes an import. */
export function hoistRequires(
  program: Program,
  canResolve: (request: string) => boolean,
): { edits: Edit[]; imports: string[] } {
  const calls = callsOf(program, 'require').flatMap(({ arguments: [first], start, end }) =>
    first?.type === 'Literal'
      ? stringsIn(first)
          .filter(({ text }) => canResolve(text))
          .map(({ text }) => ({ text, start, end }))
      : [],
  );
  const valueOf = (name: string): string =>
    `(${name}.default !== undefined && (${name}.default.__esModule || Object.keys(${name}).every((key) => key === 'default' || key in Object(${name}.default))) ? ${name}.default : ${name})`;
  return {
    edits: calls.map(({ start, end }, index) => ({ start, end, text: `required${index}()` })),
    imports: calls.map(
      ({ text }, index) =>
        `import * as module${index} from ${JSON.stringify(text)}; function required${index}() { return ${valueOf(`module${index}`)}; }`,
    ),
  };
}

/** For the same server: a CommonJS script as an ES module, with the exports that can be seen in it. */
export function asEsModule(code: string): string {
  const assigned = [...code.matchAll(/\bexports\.([\w$]+)\s*=[^=]/g)].map(([, name]) => name);
  const listed =
    /\bmodule\.exports\s*=\s*\{([^]*)/
      .exec(code)?.[1]
      .matchAll(/(?:^|,)\s*([a-z_$][\w$]*)\s*(?=[:,(}])/gi) ?? [];
  const names = [...new Set([...assigned, ...[...listed].map(([, name]) => name)])].filter(
    (name) => name !== 'default',
  );
  return [
    `const module = { exports: {} }; (function (module, exports) { ${code}`,
    '}).call(module.exports, module, module.exports);',
    'export default module.exports?.__esModule ? module.exports.default : module.exports;',
    ...names.map(
      (name, index) =>
        `const export${index} = module.exports.${name}; export { export${index} as ${name} };`,
    ),
  ].join('\n');
}

/** For the same server: a browser refuses an import of a name that does not exist, even if nothing uses it. */
export function unusedImportEdits(program: Program, code: string): Edit[] {
  const isUnused = (name: string): boolean =>
    code.split(new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$/'"-])`)).length <= 2;
  return program.body.flatMap((statement) =>
    statement.type === 'ImportDeclaration'
      ? statement.specifiers
          .filter(({ type, local }) => type === 'ImportSpecifier' && isUnused(local.name))
          .map(({ start, end }) => ({
            start,
            end: end + /^(\s*,)?/.exec(code.slice(end))![0].length,
            text: '',
          }))
      : [],
  );
}
