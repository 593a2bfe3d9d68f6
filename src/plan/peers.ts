// npm refuses to install the kit beside a version of a peer that is older than the kit admits.
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';

/** The range to have instead of one that starts below the floor. What is no range is left alone. */
export function raisedRange(range: unknown, floor: string | undefined): string | undefined {
  if (floor === undefined || typeof range !== 'string' || !validRange(range)) return undefined;
  return minVersion(range)?.compare(floor) === -1 ? `^${floor}` : undefined;
}

export function describeRaise(name: string, from: unknown, to: string): string {
  return `${name} from ${from} to ${to}, as aurelia-kit admits no older version`;
}
