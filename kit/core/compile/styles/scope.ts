import postcss from 'postcss';
import type { Inputs } from '../../project/inputs.ts';
import type { Project } from '../../project/project.ts';
import { resolveId } from '../../resolve/ids.ts';
import { applyCompositions, takeCompositions } from './composes.ts';
import type { Composition } from './composes.ts';
import { refreshDeclaration } from './declarations.ts';
import { loadStylesheet } from './load.ts';
import { claimName, hashOf, isScoped, namerOf } from './names.ts';
import { renameLocals } from './rename.ts';
import type { Rules } from './types.ts';
import { writtenIn } from './urls.ts';

type Sheet = Required<Pick<Rules, 'root' | 'names'>>;

export async function scopeStylesheet(file: string, inputs: Inputs): Promise<Rules> {
  const sheets = new Map<string, Sheet>();
  const { root, names } = await scope([file], sheets, inputs);
  refreshDeclaration(inputs.project, file, names);
  if (sheets.size === 1) return { root, names };
  return {
    root: postcss.root().append([...sheets.values()].flatMap((sheet) => sheet.root.nodes)),
    names,
  };
}

/**
 * Scopes the last file of a chain of `composes`, after the files that it composes from. Those get
 * names of their own for this chain's first file. Were they shared, the copy that comes with another
 * stylesheet could load later and override this one's rules.
 */
async function scope(chain: string[], sheets: Map<string, Sheet>, inputs: Inputs): Promise<Sheet> {
  const file = chain[chain.length - 1];
  const root = await loadStylesheet(file, inputs);
  const compositions = takeCompositions(root);
  const sources = new Map<Composition, Map<string, string>>();
  for (const composition of compositions) {
    if (!composition.from || composition.from === 'global') continue;
    const source = sourceOf(inputs.project, composition, chain);
    sources.set(
      composition,
      (sheets.get(source) ?? (await scope([...chain, source], sheets, inputs))).names,
    );
  }

  const nameOf = namerOf(inputs.project, file);
  const suffix = chain.length > 1 ? `-${hashOf(inputs.project, chain[0])}` : '';
  const own = await renameLocals(
    root,
    (local) => {
      const name = nameOf(local) + suffix;
      claimName(name, file, inputs);
      return name;
    },
    inputs,
  );
  const names = applyCompositions(own, compositions, (composition) =>
    composition.from === 'global'
      ? composition.name
      : (sources.get(composition) ?? own).get(composition.name),
  );
  const sheet = { root, names };
  sheets.set(file, sheet);
  return sheet;
}

function sourceOf(
  project: Project,
  { declaration, name, from = '' }: Composition,
  chain: string[],
): string {
  const referrer = writtenIn(declaration) ?? chain[chain.length - 1];
  const source = resolveId(project, `./${from}`, referrer) ?? resolveId(project, from, referrer);
  if (!source) throw declaration.error(`${from} does not exist`);
  if (!isScoped(project, source))
    throw declaration.error(`${from} is global, so write "composes: ${name} from global"`);
  if (chain.includes(source)) {
    throw declaration.error(
      `composes goes in a circle: ${[...chain, source].map((file) => project.relativePath(file)).join(' > ')}`,
    );
  }
  return source;
}
