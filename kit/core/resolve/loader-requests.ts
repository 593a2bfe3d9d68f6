// Requests that name webpack's loaders, as in `style-loader!css-loader!./a.css`. This file imports nothing.

/** They do what the kit does anyway to a file of that ending. */
const compilers = ['babel', 'less', 'postcss', 'resolve-url', 'sass', 'source-map', 'stylus', 'ts'];

/** The loaders whose meaning the kit gives, without `-loader`. */
export const knownLoaders: string[] = [
  ...compilers,
  'css',
  'exports',
  'expose',
  'file',
  'html',
  'imports',
  'json',
  'null',
  'raw',
  'script',
  'style',
  'text',
  'to-string',
  'url',
  'worker',
].sort();

export interface Loader {
  /** Without `-loader`. */
  name: string;
  /** What follows its `?`. */
  options: string;
}

export interface LoaderRequest {
  /** As written, so the last one runs first. */
  loaders: Loader[];
  resource: string;
}

/** Nothing for a plain request, or for SystemJS's `./a.html!text`. */
export function parseLoaderRequest(request: string): LoaderRequest | undefined {
  if (!request.includes('!') || /!(text|json|css)?$/.test(request)) return undefined;
  const parts = request.replace(/^-?!+/, '').split(/!+/);
  const loaders = parts.slice(0, -1).map((part) => {
    const [, name = '', options = ''] = /^([^?]*)\??(.*)$/s.exec(part)!;
    return { name: name.replace(/-loader$/, ''), options };
  });
  return { loaders, resource: parts.at(-1)! };
}

export function isKnown({ name }: Loader): boolean {
  return knownLoaders.includes(name);
}

export function isCompiler({ name }: Loader): boolean {
  return compilers.includes(name);
}
