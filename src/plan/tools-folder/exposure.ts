// The Vite dev server of version 0.1 reads whatever file a request names.
import type { Baseline } from '../record.ts';

const faultyTool = 'tools/vite/modules-plugin.mjs';

/** What the owner of such a project must know, given what it had and what of that stays. */
export function warnOfExposure(before: Baseline, kept: Baseline): string[] {
  if (!before.files.has(faultyTool)) return [];
  return [
    '',
    'SECURITY: the Vite dev server of version 0.1 gives out .env and other private files.',
    'Any program on this machine could ask for them, and with --host anyone on the network.',
    ...(kept.files.has(faultyTool)
      ? [
          '  - This project is STILL EXPOSED, because tools/vite/ stays. Deal with each file that the',
          '    plan keeps for the sake of the tools, and run the upgrade again.',
          '  - Until then, do not start the dev server with --host, or on a machine that others use.',
        ]
      : ['  - This upgrade mends it. Stop any dev server that is running, then install.']),
    '  - If others could have reached the dev server, replace the keys and passwords in those files.',
    '',
  ];
}
