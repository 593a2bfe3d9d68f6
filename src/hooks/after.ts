import { nextSteps, yarnRootOf } from '../deliver/next-steps.ts';
import { isInstalled, succeeds } from '../shared/programs.ts';
import { Refusal } from '../shared/refusal.ts';
import { folderOf } from '../shared/request.ts';
import type { Request } from '../shared/request.ts';

export async function after({ properties: request }: { properties: Request }): Promise<void> {
  const folder = folderOf(request);
  if (request.git) await startRepository(folder);
  // makes needs this to run in a member of a workspace, but it would make the install a global one.
  delete process.env.npm_config_location;
  // A workspace may have yet to decline the project's install scripts, which pnpm takes for a failure.
  const flag =
    request.workspace?.packageManager === 'pnpm' ? ' --config.strict-dep-builds=false' : '';
  if (request.install)
    await runOrRefuse(`${request.packageManager} install${flag}`, yarnRootOf(request) ?? folder);
  console.log(nextSteps(request, process.argv));
}

async function startRepository(folder: string): Promise<void> {
  if (!isInstalled('git')) {
    console.warn(
      'git is not on the PATH, so no repository was started. Run "git init" once it is.',
    );
  } else if (await succeeds('git rev-parse --is-inside-work-tree', folder, 'ignore')) {
    console.log('The project is inside a git repository already, so no new one was started.');
  } else {
    await runOrRefuse('git init --quiet', folder);
  }
}

async function runOrRefuse(command: string, folder: string): Promise<void> {
  if (await succeeds(command, folder)) return;
  const retry = [...(folder === '.' ? [] : [`cd ${folder}`]), command].join('\n  ');
  throw new Refusal(
    `"${command}" failed. The project's files are all in place. To retry:\n  ${retry}`,
  );
}
