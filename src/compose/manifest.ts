export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export const dependencySections = ['dependencies', 'peerDependencies', 'devDependencies'];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const everydayScripts = ['start', 'build', 'lint', 'test'];

/** Orders a merged package.json: everyday scripts first, and packages as npm sorts them. */
export function tidyManifest(text: string, tools: JsonObject): string {
  const manifest: JsonObject = JSON.parse(text);
  manifest.devDependencies = { ...Object(manifest.devDependencies), ...tools };
  for (const key of ['scripts', ...dependencySections]) {
    const section = manifest[key];
    if (!isObject(section)) continue;
    const sorted = Object.keys(section).sort((a, b) => a.localeCompare(b, 'en'));
    const first = key === 'scripts' ? everydayScripts.filter((name) => name in section) : [];
    delete manifest[key];
    manifest[key] = Object.fromEntries([...first, ...sorted].map((name) => [name, section[name]]));
  }
  return JSON.stringify(manifest, null, 2);
}

/** npm warns of each install script about which it is told nothing. None of ours needs to run. */
export function declineInstallScripts(text: string, lock: string): string {
  const names = Object.entries<JsonObject>(JSON.parse(lock).packages)
    .filter(([, { hasInstallScript }]) => hasInstallScript)
    .map(([path]) => path.split('node_modules/').pop());
  const allowScripts = Object.fromEntries(names.map((name) => [name, false]));
  return `${JSON.stringify({ ...JSON.parse(text), allowScripts }, null, 2)}\n`;
}
