#!/usr/bin/env node
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { helpText } from './help.ts';
import { readRecord, version } from './plan/record.ts';
import { Refusal } from './shared/refusal.ts';
import { readTarget } from './plan/target.ts';

interface Makes {
  (skeleton: string, options: object): Promise<void>;
  getOpts(args: string[]): {
    here: boolean;
    unattended: boolean;
    predefinedProperties: { name?: string };
  };
}

async function main(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(helpText());
  if (args.includes('--version') || args.includes('-v')) return console.log(version);
  if (args.filter((arg) => /^(-s|--select)(=|$)/.test(arg)).length > 1) {
    throw new Refusal('Give -s once, with commas between the features: -s webpack,typescript');
  }
  // makes runs `npm config get`, which without this fails in a member of a workspace.
  process.env.npm_config_location = 'global';
  const makes: Makes = createRequire(import.meta.url)('makes');
  const skeleton = fileURLToPath(new URL('..', import.meta.url));
  const options = makes.getOpts([skeleton, ...args]);
  if (options.here) options.predefinedProperties.name ??= readRecord(readTarget('.'))?.name;
  if (options.unattended && !options.predefinedProperties.name) {
    throw new Refusal(
      '-s needs a project name first: create-aurelia-kit my-app -s webpack,typescript',
    );
  }
  await makes(skeleton, options);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.name === 'SoftError' ? error.message : error);
  process.exit(1);
});
