import { Transform } from 'node:stream';
import { composeProject } from './compose.ts';
import type { Files } from './compose.ts';
import type { TemplateFile } from './makes.ts';
import { describePlan, planProject } from './plan.ts';
import type { Request } from './request.ts';
import { readTarget } from './target.ts';
import { adaptTemplate } from './template-files.ts';
import { writeHere, writeNewProject } from './write.ts';

export function prepend({ features }: Request): Transform {
  return new Transform({
    objectMode: true,
    transform: (file: TemplateFile, _, done) => done(null, adaptTemplate(file, features)),
  });
}

/** Passes no file on: makes' own writer overwrites, and reports success after a failed write. */
export function append(request: Request): Transform {
  return collectProject(request, (files) => deliver(request, files));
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

async function deliver(request: Request, files: Files): Promise<void> {
  const steps = planProject(files, request.here ? readTarget('.') : () => undefined);
  if (request.dryRun) {
    const lines = [
      describePlan(steps),
      ...(request.git ? ['  run     git init'] : []),
      ...(request.install ? [`  run     ${request.packageManager} install`] : []),
      'This was a dry run: nothing was changed.\n',
    ];
    await new Promise((written) => process.stdout.write(lines.join('\n'), written));
    // Otherwise makes would go on to say that the project has been created.
    process.exit(0);
  }
  if (!request.here) return writeNewProject(request.name, steps);
  console.log(describePlan(steps) || 'Nothing to change.');
  writeHere(steps);
}
