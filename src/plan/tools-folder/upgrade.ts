// Version 0.1 gave each project its own copy of the build tools, in tools/. This moves such a project
// onto aurelia-kit, as far as its owner's edits keep their effect there. docs/upgrading.md has the rules.
import type { Files } from '../../compose/compose.ts';
import { hashFile, keysOf } from '../hashes.ts';
import type { Step } from '../plan.ts';
import type { Baseline } from '../record.ts';
import type { Target } from '../target.ts';
import { forward } from './forward.ts';
import { Mentions } from './mentions.ts';

export interface Adjustment {
  /** The skeleton's files and the baseline, without what must stay as it is. */
  files: Files;
  baseline: Baseline;
  /** What stays, with its old hashes, so that a later run can finish the move. */
  kept: Baseline;
  /** The target with the owner's files pointed at the kit, and the steps that do so. */
  target: Target;
  steps: Step[];
}

const hook = 'tools/electron/notarize.mjs';
const isTemplate = (path: string): boolean => path.startsWith('tools/generate/templates/');
const isGenerator = (path: string): boolean =>
  /^(tools\/(generate\/|au\/generator\.)|aurelia_project\/generators\/)/.test(path);

export function adjustForTools(
  newFiles: Files,
  target: Target,
  record: Baseline,
  paths: () => string[],
): Adjustment {
  const files = new Map(newFiles);
  const baseline = { files: new Map(record.files), entries: new Map(record.entries) };
  const kept: Baseline = { files: new Map(), entries: new Map() };
  const recordedTools = [...record.files.keys()].filter((path) => path.startsWith('tools/'));
  if (recordedTools.length === 0) return { files, baseline, kept, target, steps: [] };

  const texts = new Map(
    paths().flatMap((path): [string, string][] => {
      const contents = target(path);
      return contents instanceof Buffer && !contents.includes(0) ? [[path, String(contents)]] : [];
    }),
  );
  const isOwners = (path: string): boolean =>
    hashFile(target(path) as Buffer) !== record.files.get(path);
  const tools = recordedTools.filter((path) => texts.has(path) && !isTemplate(path));
  const mentions = new Mentions(tools);
  const editedTools = tools.filter((path) => path !== hook && isOwners(path));
  const keepsHook = tools.includes(hook) && isOwners(hook);

  // Each of the owner's files either moves to the kit whole, or goes on using the tools.
  const forwarded = new Map<string, string>();
  const stuck: string[] = [];
  for (const [path, text] of texts) {
    if (!isOwners(path) || editedTools.includes(path) || path === 'package.json') continue;
    let next = forward(path, text, (specifier) => mentions.toolAt(specifier, path));
    if (!keepsHook)
      next = next?.replace(
        /(?<=afterSign: ['"]?(\.\/)?)tools\/electron\/notarize\.mjs/,
        'electron/notarize.mjs',
      );
    const needs = mentions.in(path, next ?? text).filter((tool) => !(keepsHook && tool === hook));
    if (next === undefined || needs.length > 0) stuck.push(path);
    else if (next !== text) forwarded.set(path, next);
  }

  const causes = [
    ...editedTools,
    ...stuck.filter((path) => record.files.has(path) || path.startsWith('aurelia_project/')),
  ];
  const keepsGenerators = causes.some(isGenerator);
  const keepsBuild = causes.some((path) => !isGenerator(path));
  const isPartOfBuild = (path: string): boolean =>
    /^(tools\/|aurelia_project\/(aurelia|tsconfig)\.json|tsconfig\.json|src\/stylesheets\.d\.ts)/.test(
      path,
    ) || mentions.in(path, texts.get(path) ?? '').length > 0;
  const staying = new Set(stuck);
  for (const path of texts.keys()) {
    const isWanted = isGenerator(path) ? keepsGenerators : keepsBuild && isPartOfBuild(path);
    if (isWanted && path !== 'package.json') staying.add(path);
  }

  const manifest = planScripts(texts.get('package.json') ?? '{}', mentions, {
    keepsBuild,
    keepsGenerators,
  });
  for (const tool of manifest.needs) staying.add(tool);
  for (const path of staying) {
    forwarded.delete(path);
    for (const tool of mentions.in(path, texts.get(path)!)) staying.add(tool);
  }
  if (keepsHook || staying.has(hook)) {
    staying.add(hook);
    files.delete('electron/notarize.mjs');
    const builder = files.get('electron-builder.yml');
    if (builder)
      files.set(
        'electron-builder.yml',
        Buffer.from(String(builder).replace('electron/notarize.mjs', hook)),
      );
  }

  const keepFile = (path: string): void => {
    const hash = record.files.get(path);
    if (hash) kept.files.set(path, hash);
    files.delete(path);
    baseline.files.delete(path);
  };
  for (const path of staying) keepFile(path);

  // A package that the kit has taken over stays declared while a file that stays imports it.
  const ours = JSON.parse(String(files.get('package.json')));
  const remaining = [...texts].filter(([path]) => staying.has(path) || isOwners(path));
  const isImported = (name: string): boolean =>
    remaining.some(([path, text]) =>
      new RegExp(`\\b(from|import|require)\\W{1,3}(?<=['"])${name}['"/]`).test(
        forwarded.get(path) ?? text,
      ),
    );
  for (const [pointer, hash] of record.entries) {
    const [section = '', name = ''] = keysOf(pointer);
    const isDropped = section === 'devDependencies' && !(name in ours.devDependencies);
    const stays =
      section === 'scripts'
        ? manifest.staying.includes(name)
        : isDropped && (keepsBuild || isImported(name));
    if (!stays) continue;
    baseline.entries.delete(pointer);
    baseline.files.delete('package.json');
    delete ours[section][name];
    if (staying.size > 0) kept.entries.set(pointer, hash);
    if (isDropped) keepFile('package-lock.json');
  }
  if (keepsBuild) delete ours.scripts.analyze;
  files.set('package.json', Buffer.from(`${JSON.stringify(ours, null, 2)}\n`));
  if (manifest.text !== texts.get('package.json') && isOwners('package.json'))
    forwarded.set('package.json', manifest.text);

  const steps: Step[] = [
    ...[...forwarded].map(([path, text]): Step => ({
      action: 'update',
      path,
      notes: ['it now uses aurelia-kit; your edits stay'],
      write: { path, contents: Buffer.from(text) },
    })),
    ...[...new Set([...causes, ...stuck])].map((path): Step => ({
      action: 'keep',
      path,
      notes: [editedTools.includes(path) ? editedNote : stuckNote],
    })),
  ];
  if (!keepsGenerators) steps.push(...planTemplates(recordedTools, texts, isOwners, baseline));
  return {
    files,
    baseline,
    kept,
    steps,
    target: (path) => (forwarded.has(path) ? Buffer.from(forwarded.get(path)!) : target(path)),
  };
}

const consequence = 'the tools that it needs stay, and get no fixes or features';
const editedNote = `you edited it, so ${consequence}; delete it and run again to move to aurelia-kit`;
const stuckNote = `it uses a part of tools/ that aurelia-kit lacks, so ${consequence}; take that out and run again`;

/** The scripts that go on running the tools, and package.json with the others pointed at the kit. */
function planScripts(
  text: string,
  mentions: Mentions,
  { keepsBuild, keepsGenerators }: { keepsBuild: boolean; keepsGenerators: boolean },
): { text: string; staying: string[]; needs: string[] } {
  const result = { text, staying: [] as string[], needs: [] as string[] };
  const { scripts = {} } = parseLeniently(text);
  for (const [name, command] of Object.entries(scripts)) {
    const used = mentions.in('package.json', command);
    const next = forward('package.json', command, () => undefined)!;
    if (
      used.some((tool) => (isGenerator(tool) ? keepsGenerators : keepsBuild)) ||
      mentions.in('package.json', next).length > 0
    ) {
      result.staying.push(name);
      result.needs.push(...used);
    } else {
      result.text = result.text.replace(JSON.stringify(command), () => JSON.stringify(next));
    }
  }
  return result;
}

function parseLeniently(text: string): { scripts?: Record<string, string> } {
  try {
    return Object(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    // The merge of package.json says what is wrong with it.
    return {};
  }
}

/** An edited template goes on overriding the kit's. An empty one stands for one that was deleted. */
function planTemplates(
  recorded: string[],
  texts: Map<string, string>,
  isOwners: (path: string) => boolean,
  baseline: Baseline,
): Step[] {
  return recorded.filter(isTemplate).flatMap((path): Step[] => {
    if (texts.has(path) && !isOwners(path)) return [];
    baseline.files.delete(path);
    if (texts.has(path))
      return [{ action: 'keep', path, notes: ["it overrides the kit's template"] }];
    const folder = path.replace(/[^/]+$/, '');
    const isKindKept = [...texts.keys()].some((other) => other.startsWith(folder));
    const write = { path: path.replace(/\w+$/, 'none'), contents: Buffer.alloc(0) };
    return isKindKept
      ? [
          {
            action: 'create',
            path: write.path,
            notes: ['it stands for the template that you deleted'],
            write,
          },
        ]
      : [];
  });
}
