import { isFile, scriptPattern } from '../../project/files.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';
import { compilerOptionsOf } from '../../resolve/aliases.ts';
import { swcWouldMisplace } from './class-expressions.ts';
import { jsxOf } from './jsx.ts';
import type { Jsx } from './jsx.ts';
import { emitFromProgram, usesProgram } from './program.ts';
import type { Script, ScriptOptions } from './script.ts';

const compilersOf = perProject((project) => ({
  hasBabel:
    project.declares('@babel/core') &&
    [
      'babel.config.json',
      'babel.config.js',
      'babel.config.cjs',
      'babel.config.mjs',
      '.babelrc',
      '.babelrc.json',
      '.babelrc.js',
      '.babelrc.cjs',
    ].some((name) => isFile(project.path(name))),
  hasSwc: project.declares('@swc/core'),
  hasSwcrc: isFile(project.path('.swcrc')),
  // One copy of the decorator helpers, instead of one in each file. A plugin that is not bundled must bring its own.
  sharesHelpers:
    (!project.isPlugin || hasStandardDecorators(project)) && project.declares('@swc/helpers'),
}));

/** Turns a script into plain JavaScript, with the decorators and class fields that its Aurelia needs. */
export async function compileScript(
  project: Project,
  source: string,
  file: string,
  options: ScriptOptions,
): Promise<Script> {
  const { hasBabel, hasSwc } = compilersOf(project);
  if (hasStandardDecorators(project)) return withStandardDecorators(project, source, file, options);
  if (hasBabel && !isTypeScript(file)) return withBabel(project, source, file, options);
  if (isTypeScript(file) && usesProgram(project))
    return emitFromProgram(project, source, file, options);
  if (hasSwc) return withSwc(project, source, file, options);
  const jsx = jsxOf(project, file);
  if (jsx) return withEsbuild(source, file, options, esbuildJsx(jsx, 'tsx'));
  return options.fallback?.(source, file) ?? withEsbuild(source, file, options);
}

function hasStandardDecorators(project: Project): boolean {
  return project.framework.decorators === 'standard';
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

async function withBabel(
  project: Project,
  source: string,
  file: string,
  { format, sourceMaps }: ScriptOptions,
): Promise<Script> {
  const babel = project.load<typeof import('@babel/core')>('@babel/core', 'Compiling scripts');
  const result = await babel
    .transformAsync(source, {
      cwd: project.root,
      filename: file,
      sourceFileName: file,
      sourceMaps,
      sourceType: 'unambiguous',
      caller: { name: 'aurelia-kit', supportsStaticESM: true, supportsDynamicImport: true },
      plugins: format === 'commonjs' ? commonJsPlugins : [],
    })
    .catch((error: Error) => {
      // A mistake in the configuration is the same for every file, but Babel names the file in it.
      if (!error.message.startsWith(`[BABEL] ${file}: `)) throw error;
      const cause = error.message.slice(`[BABEL] ${file}: `.length);
      throw new Error(`Babel's configuration cannot be used: ${cause}`);
    });
  return {
    code: result?.code ?? source,
    map: result?.map ? JSON.stringify(result.map) : undefined,
  };
}

export const commonJsPlugins = [
  '@babel/plugin-transform-modules-commonjs',
  '@babel/plugin-transform-dynamic-import',
];

/** What swc is told besides the project's .swcrc, which describes its TypeScript. */
export function swcOptions(project: Project, file: string): import('@swc/core').Options {
  const usesSwcrc = compilersOf(project).hasSwcrc && isTypeScript(file) && project.isOwn(file);
  const react = jsxOf(project, file);
  if (usesSwcrc) {
    const jsc = react && compilerOptionsOf(project).jsx && { jsc: { transform: { react } } };
    return { swcrc: false, configFile: project.path('.swcrc'), ...jsc };
  }
  return {
    swcrc: false,
    isModule: 'unknown',
    jsc: {
      target: 'es2022',
      parser: isTypeScript(file)
        ? { syntax: 'typescript', decorators: true, tsx: Boolean(react) }
        : {
            syntax: 'ecmascript',
            decorators: true,
            decoratorsBeforeExport: true,
            autoAccessors: true,
            jsx: Boolean(react),
          },
      transform: hasStandardDecorators(project)
        ? { decoratorVersion: '2023-11', react }
        : {
            legacyDecorator: true,
            decoratorMetadata: isTypeScript(file),
            useDefineForClassFields: false,
            react,
          },
    },
  };
}

/** swc shares its helpers between files, which esbuild cannot. So esbuild gets only what swc gets wrong. */
async function withStandardDecorators(
  project: Project,
  source: string,
  file: string,
  options: ScriptOptions,
): Promise<Script> {
  const swc = project.load<typeof import('@swc/core')>('@swc/core', 'Compiling scripts');
  const parser = swcOptions(project, file).jsc?.parser;
  if (!parser || !swcWouldMisplace(swc, source, parser))
    return withSwc(project, source, file, options);
  const { inputMap } = options;
  const mapped = inputMap
    ? `${source}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(inputMap).toString('base64')}`
    : source;
  const loader = isTypeScript(file) ? 'ts' : 'js';
  const jsx = jsxOf(project, file);
  // It would otherwise rename a class that has the name of something in an outer scope.
  return withEsbuild(mapped, file, options, {
    loader,
    tsconfigRaw: {},
    keepNames: true,
    ...(jsx && esbuildJsx(jsx, `${loader}x`)),
  });
}

async function withSwc(
  project: Project,
  source: string,
  file: string,
  { format = 'es6', sourceMaps, inputMap }: ScriptOptions,
): Promise<Script> {
  const swc = project.load<typeof import('@swc/core')>('@swc/core', 'Compiling scripts');
  const options = swcOptions(project, file);
  return swc
    .transform(source, {
      ...options,
      filename: file,
      module: { type: format },
      sourceMaps,
      inputSourceMap: sourceMaps ? inputMap : undefined,
      jsc: { ...options.jsc, externalHelpers: compilersOf(project).sharesHelpers },
    })
    .catch((error: Error) => {
      // Like Babel, swc names the file in a mistake that is the same for every file.
      const [, cause] =
        /failed to read \.swcrc file for input file .*\n([^]*)/.exec(error.message) ?? [];
      throw cause ? new Error(`.swcrc cannot be used:\n${cause}`) : error;
    });
}

/** Reads JavaScript as TypeScript, which is how esbuild comes to accept these decorators. */
export function esbuildOptions(file: string): import('esbuild').TransformOptions {
  const compilerOptions = {
    experimentalDecorators: true,
    useDefineForClassFields: false,
    verbatimModuleSyntax: !isTypeScript(file),
  };
  return { loader: 'ts', target: 'es2022', sourcefile: file, tsconfigRaw: { compilerOptions } };
}

function esbuildJsx(jsx: Jsx, loader: 'jsx' | 'tsx'): import('esbuild').TransformOptions {
  return {
    loader,
    jsx: jsx.runtime === 'automatic' ? 'automatic' : 'transform',
    jsxImportSource: jsx.importSource,
    jsxFactory: jsx.pragma,
    jsxFragment: jsx.pragmaFrag,
  };
}

async function withEsbuild(
  source: string,
  file: string,
  { format, sourceMaps }: ScriptOptions,
  overrides?: import('esbuild').TransformOptions,
): Promise<Script> {
  const { transform } = await import('esbuild');
  const { code, map } = await transform(source, {
    ...esbuildOptions(file),
    ...overrides,
    format: format === 'commonjs' ? 'cjs' : undefined,
    sourcemap: sourceMaps,
  });
  return { code, map: map || undefined };
}

/** The project's scripts, and a linked package's TypeScript. */
export function needsCompiling(project: Project, file: string): boolean {
  return scriptPattern.test(file) && (project.isOwn(file) || isTypeScript(file));
}
