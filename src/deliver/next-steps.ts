import { basename } from 'node:path';
import type { Request } from '../shared/request.ts';
import { abbreviate } from '../select/selection.ts';
import { settingArguments } from '../select/settings.ts';

/** Run in a member of a workspace, Yarn 1 looks for the kit's tarball in the wrong folder. */
export function yarnRootOf({ packageManager, workspace }: Request): string | undefined {
  return packageManager === 'yarn' ? workspace?.root : undefined;
}

export function nextSteps(request: Request, argv: string[]): string {
  const { here, name, install, packageManager } = request;
  const root = yarnRootOf(request);
  const installing = root ? `yarn --cwd ${quote(root)} install` : `${packageManager} install`;
  const commands = [
    ...(here ? [] : [`cd ${name}`]),
    ...(install ? [] : [installing]),
    `${packageManager} start`,
  ];
  return [
    '\nNext:',
    ...commands.map((command) => `  ${command}`),
    ...(request.isUpgrade || request.migrate
      ? []
      : [
          '\nTo make the same project without questions:',
          `  ${silentCommand(request, argv).map(quote).join(' ')}`,
        ]),
    '',
  ].join('\n');
}

function silentCommand(request: Request, argv: string[]): string[] {
  return [
    ...launcher(argv),
    request.name,
    ...(request.here ? ['--here'] : []),
    '-s',
    abbreviate(request.features).join(','),
    ...settingArguments(request),
    ...(request.install ? ['--install', request.packageManager] : []),
    ...(request.git ? ['--git'] : []),
  ];
}

function launcher([, script = '', ...args]: string[]): string[] {
  if (!basename(script).startsWith('makes')) return ['create-aurelia-kit'];
  const takesValue = (arg = ''): boolean => /^-[^=]*$/.test(arg) && arg !== '--here';
  const skeleton = args.find((arg, index) => !arg.startsWith('-') && !takesValue(args[index - 1]));
  return ['npx', 'makes', skeleton ?? '<repo>'];
}

function quote(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
