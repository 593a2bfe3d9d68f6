import { debug } from '../project/debug.ts';
import type { Inputs } from '../project/inputs.ts';
import { reportUnresolved } from '../project/unresolved.ts';
import { resolveId } from '../resolve/ids.ts';
import { describeMissingOnce } from './missing.ts';
import type { LinkOptions } from './options.ts';

/** The file that a module id leads to. If there is none it reports that, unless the id is only a guess. */
export function findTarget(
  inputs: Inputs,
  { id, isGuess }: { id: string; isGuess?: boolean },
  referrer: string,
  options: LinkOptions,
): string | undefined {
  const { project } = inputs;
  const file = resolveId(project, id, referrer);
  const isElsewhere = /^([a-z]+:)?\/\//i.test(id) || id === '' || options.isExternal?.(id);
  if (file) inputs.probed.add(file);
  else if (!isGuess && !isElsewhere)
    reportUnresolved(project, referrer, describeMissingOnce(project, id, referrer));
  if (file) debug.link('%s: the id %s is %s', referrer, id, file);
  return file;
}
