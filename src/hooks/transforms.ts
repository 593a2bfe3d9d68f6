import { Transform } from 'node:stream';
import { composeProject } from '../compose/compose.ts';
import type { Files } from '../compose/compose.ts';
import { deliver } from '../deliver/deliver.ts';
import type { TemplateFile } from '../shared/makes.ts';
import type { Request } from '../shared/request.ts';
import { adaptTemplate } from '../compose/template-files.ts';

export function prepend({ features }: Request): Transform {
  return new Transform({
    objectMode: true,
    transform: (file: TemplateFile, _, done) => done(null, adaptTemplate(file, features)),
  });
}

/** Passes no file on: makes' own writer overwrites, and reports success after a failed write. */
export function append(request: Request): Transform {
  return collectProject(request, async (files) => {
    if (!request.migrate) return deliver(request, files);
    const { migrate } = await import('../migrate/index.ts');
    return migrate(request, files);
  });
}

export function collectProject(request: Request, use: (files: Files) => Promise<void>): Transform {
  const templates: TemplateFile[] = [];
  return new Transform({
    objectMode: true,
    transform(file: TemplateFile, _, done): void {
      templates.push(file);
      done();
    },
    flush(done): void {
      use(composeProject(templates, request)).then(() => done(), done);
    },
  });
}
