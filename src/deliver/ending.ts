// The last words of a run that did not create a project.
import type { Request } from '../shared/request.ts';

/** makes ends every run by saying that the project has been created. */
export function replaceClosingLine(line: string): void {
  const { info } = console;
  console.info = (...args) =>
    info(...(String(args[0]).includes('has been created') ? [line] : args));
}

export async function endDryRun(
  { git, install, packageManager }: Request,
  report: string[],
): Promise<never> {
  const lines = [
    ...report,
    ...(git ? ['  run     git init'] : []),
    ...(install ? [`  run     ${packageManager} install`] : []),
    'This was a dry run: nothing was changed.\n',
  ];
  await new Promise((written) => process.stdout.write(lines.join('\n'), written));
  // Otherwise makes would go on to say that the project has been created.
  process.exit(0);
}
