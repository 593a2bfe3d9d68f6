import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { kitDir } from '../core/project/kit.ts';
import { projectAt } from '../open/project.ts';

const scratch = mkdtempSync(join(tmpdir(), 'kit-unit-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes files into a project. An object is written as JSON. */
export function write({ root }, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const isText = typeof contents === 'string' || Buffer.isBuffer(contents);
    writeFileSync(join(root, path), isText ? contents : JSON.stringify(contents));
  }
}

/** A project of these files, with links to some of the kit's own packages. */
export function projectWith(files, { settings, link = [] } = {}) {
  const root = join(mkdtempSync(join(scratch, 'case-')), 'app');
  write({ root }, { 'package.json': {}, ...files });
  for (const name of link) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
    symlinkSync(join(kitDir, 'node_modules', name), join(root, 'node_modules', name), 'junction');
  }
  // Messages name files from here, as they do for a command.
  process.chdir(root);
  return projectAt(root, 'dev', settings);
}
