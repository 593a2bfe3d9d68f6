// Older TypeScript may use ambient const enums, and import types as it does values. Only a compiler
// that sees the whole program gets that right, so a project with TypeScript 5 and no .swcrc uses it.
import { statSync } from 'node:fs';
import { isAppModule } from '../../project/app-modules.ts';
import { filesUnder, isFile, withSlashes } from '../../project/files.ts';
import { findPackageDir, readManifest } from '../../project/manifest.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';
import { jsxOf } from './jsx.ts';
import type { Script, ScriptOptions } from './script.ts';

/** The little of its API that is needed. TypeScript 7 has none, so its declarations are not at hand. */
interface TypeScript {
  sys: { readFile(file: string): string | undefined };
  ModuleKind: Record<string, number>;
  ScriptTarget: Record<string, number>;
  JsxEmit: Record<string, number>;
  ScriptSnapshot: { fromString(text: string): object };
  getDefaultLibFilePath(options: object): string;
  getParsedCommandLineOfConfigFile(
    file: string,
    options: object,
    host: object,
  ): { fileNames: string[]; options: { target?: number } };
  flattenDiagnosticMessageText(message: unknown, newline: string): string;
  createLanguageService(host: object): {
    getSyntacticDiagnostics(file: string): { start: number; messageText: unknown }[];
    getEmitOutput(file: string): { outputFiles: { name: string; text: string }[] };
  };
}

export const usesProgram = perProject((project) => {
  const dir = project.declares('typescript') && findPackageDir('typescript', project.root);
  const hasApi = dir && parseInt(readManifest(dir).version ?? '') < 7;
  return (
    Boolean(hasApi) && isFile(project.path('tsconfig.json')) && !isFile(project.path('.swcrc'))
  );
});

const programOf = perProject((project) => {
  const ts = project.load<TypeScript>('typescript', 'Compiling scripts');
  const parsed = ts.getParsedCommandLineOfConfigFile(
    project.path('tsconfig.json'),
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  );
  const options = {
    ...parsed.options,
    target: Math.max(parsed.options.target ?? 0, ts.ScriptTarget.ES5),
    module: ts.ModuleKind.Preserve ?? ts.ModuleKind.ESNext,
    // Nothing after this step would compile what `preserve` leaves.
    jsx: ts.JsxEmit[jsxOf(project, 'any.tsx')?.runtime === 'automatic' ? 'ReactJSX' : 'React'],
    useDefineForClassFields: false,
    sourceMap: true,
    inlineSources: true,
    ...Object.fromEntries(
      [
        'noEmit',
        'noEmitOnError',
        'inlineSourceMap',
        'declaration',
        'outFile',
        'outDir',
        'removeComments',
      ].map((name) => [name, undefined]),
    ),
  };
  // Each file that joined later would have the whole program made again.
  const inApp = project.layout.moduleRoots
    .flatMap(({ dir }) => filesUnder(dir))
    .filter((file) => /\.[cm]?tsx?$/.test(file) && isAppModule(project, file));
  const files = new Set([...parsed.fileNames, ...inApp.map(withSlashes)]);
  /** What a bundler handed over, where that is not what the file holds. */
  const sources = new Map<string, string>();
  const state = { version: 0, checkedAt: 0, versions: new Map<string, number | undefined>() };
  const versionOf = (file: string): number | undefined =>
    statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: undefined,
    getCurrentDirectory: () => project.root,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => String(state.version),
    getScriptFileNames: () => [...files],
    getScriptVersion(file: string) {
      if (project.isOwn(file)) state.versions.set(file, versionOf(file));
      return `${state.versions.get(file)} ${sources.get(file)?.length}`;
    },
    getScriptSnapshot(file: string) {
      const text = sources.get(file) ?? ts.sys.readFile(file);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  });

  /** Has the service look again, if this file is new or any has changed. */
  function update(file: string, source: string): void {
    // A look at every file takes longer in a larger app, so it is taken less often.
    const pause = Math.max(200, files.size / 2);
    const isDue =
      Date.now() - state.checkedAt > pause || state.versions.get(file) !== versionOf(file);
    const isEdited = source !== ts.sys.readFile(file);
    if (isEdited) sources.set(file, source);
    else sources.delete(file);
    if (
      isEdited ||
      !files.has(file) ||
      (isDue && [...state.versions].some(([each, version]) => versionOf(each) !== version))
    )
      state.version++;
    if (isDue) state.checkedAt = Date.now();
    files.add(file);
  }
  return { ts, service, update };
});

export function emitFromProgram(
  project: Project,
  source: string,
  path: string,
  { sourceMaps }: ScriptOptions,
): Script {
  const { ts, service, update } = programOf(project);
  const file = withSlashes(path);
  update(file, source);
  const [mistake] = service.getSyntacticDiagnostics(file);
  if (mistake) {
    const line = source.slice(0, mistake.start).split('\n').length;
    throw new Error(
      `${project.relativePath(path)}:${line}: ${ts.flattenDiagnosticMessageText(mistake.messageText, '\n')}`,
    );
  }
  const { outputFiles } = service.getEmitOutput(file);
  const [map, code] = [true, false].map(
    (isMap) => outputFiles.find(({ name }) => name.endsWith('.map') === isMap)?.text,
  );
  return {
    code: (code ?? '').replace(/\/\/# sourceMappingURL=.*\s*$/, ''),
    map: sourceMaps && map ? JSON.stringify({ ...JSON.parse(map), sources: [file] }) : undefined,
  };
}
