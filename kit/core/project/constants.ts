import type { Project } from './project.ts';

// With these, Aurelia leaves out its code for old browsers and for other loaders.
const aureliaFlags = [
  'FEATURE_NO_IE',
  'FEATURE_NO_ES2015',
  'FEATURE_NO_ES2016',
  'AURELIA_WEBPACK_2_0',
];

/** The code that takes the place of each name in the settings. */
export function constantsOf({ settings }: Project): Record<string, string> {
  return Object.fromEntries(
    Object.entries(settings.constants ?? {}).map(([name, value]) => [
      name,
      JSON.stringify(value) ?? 'undefined',
    ]),
  );
}

/** The constants, and the names that packages expect a bundler to fill in. */
export function definitionsOf(project: Project): Record<string, string> {
  const { 'process.env': whole, ...constants } = project.settings.constants ?? {};
  const variables = Object.entries(constants).flatMap(([name, value]) =>
    name.startsWith('process.env.') ? [[name.slice('process.env.'.length), value]] : [],
  );
  return {
    ...Object.fromEntries(aureliaFlags.map((flag) => [flag, 'true'])),
    global: 'globalThis',
    'process.env.NODE_ENV': JSON.stringify(project.mode),
    ...constantsOf(project),
    // For a script that takes it apart, hands it on or computes a key.
    'process.env': JSON.stringify({
      NODE_ENV: project.mode,
      ...Object(whole),
      ...Object.fromEntries(variables),
    }),
  };
}
