import { applyEdits, modify } from 'jsonc-parser';
import { dependencySections, isObject } from './manifest.ts';
import type { JsonObject } from './manifest.ts';
import { Refusal, reasonOf } from './refusal.ts';

export interface Merged {
  text: string;
  /** Entries where the owner's value differs from ours, and stays. */
  kept: string[];
}

/** Adds our entries to the owner's package.json by editing its text, so that its layout stays. */
export function mergeManifest(existing: string, ours: JsonObject): Merged {
  const mark = existing.startsWith('\uFEFF') ? '\uFEFF' : '';
  let text = existing.slice(mark.length);
  const theirs = parseManifest(text);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = {
    insertSpaces: indent[0] === ' ',
    tabSize: indent[0] === ' ' ? indent.length : 4,
  };
  const kept: string[] = [];

  const visit = (path: string[], mine: JsonObject, yours: JsonObject): void => {
    for (const [key, value] of Object.entries(mine)) {
      const isDependency = dependencySections.includes(path[0] ?? '');
      // A package that the owner lists in another section must not be listed twice.
      const current = isDependency ? (yours[key] ?? rangeOf(theirs, key)) : yours[key];
      if (isObject(value) && (current === undefined || isObject(current))) {
        visit([...path, key], value, current ?? {});
      } else if (current === undefined) {
        text = applyEdits(text, modify(text, [...path, key], value, { formattingOptions }));
      } else if (JSON.stringify(current) !== JSON.stringify(value)) {
        kept.push(`${[...path, key].join('.')} (ours is ${JSON.stringify(value)})`);
      }
    }
  };
  visit([], ours, theirs);
  return { text: mark + text, kept };
}

function rangeOf(manifest: JsonObject, name: string): JsonObject[string] {
  const sections = [manifest.dependencies, manifest.devDependencies].filter(isObject);
  return sections.find((section) => name in section)?.[name];
}

function parseManifest(text: string): JsonObject {
  try {
    const manifest: unknown = JSON.parse(text);
    if (isObject(manifest)) return manifest;
    throw new Error('it is not an object');
  } catch (error) {
    throw new Refusal(
      `package.json cannot be read as UTF-8 JSON (${reasonOf(error)}). Repair or remove it, then run again.`,
    );
  }
}
