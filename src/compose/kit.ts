// How a project holds aurelia-kit.
import { readFileSync } from 'node:fs';

/** Once the kit is published, its range goes here, and projects stop carrying it. */
const registryRange: string | undefined = undefined;

export const kitName = 'aurelia-kit';

interface Packed {
  file: string;
  /** What npm writes about it in a lock. */
  lockEntry: Record<string, unknown>;
}

/** For each package that the kit can use, the oldest version that it admits. */
export function peerFloors(): Map<string, string> {
  const ranges = Object.entries<string>(Object(kitUnit().lockEntry.peerDependencies));
  return new Map(ranges.map(([name, range]) => [name, range.replace('>=', '')]));
}

export function kitUnit(): {
  spec: string;
  files: [string, Buffer][];
  lockEntry: Packed['lockEntry'];
} {
  const { file, lockEntry }: Packed = JSON.parse(
    readFileSync(new URL('kit.json', import.meta.url), 'utf8'),
  );
  if (registryRange) return { spec: registryRange, files: [], lockEntry };
  const spec = `file:vendor/${file}`;
  return {
    spec,
    files: [[`vendor/${file}`, readFileSync(new URL(file, import.meta.url))]],
    lockEntry: { ...lockEntry, resolved: spec },
  };
}
