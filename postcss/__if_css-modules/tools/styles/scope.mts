import type { Inputs } from '../inputs.mjs';
import { findFile } from '../module-ids.mjs';
import { relativePath } from '../paths.mjs';
import type { Stylesheet } from './compile.mjs';
import { applyCompositions, takeCompositions } from './composes.mjs';
import type { Composition } from './composes.mjs';
// @if typescript
import { refreshDeclaration } from './declarations.mjs';
// @endif
import { loadStylesheet } from './load.mjs';
import { claimName, hashOf, namerOf } from './names.mjs';
import { isScoped, renameLocals } from './rename.mjs';
import { originOf } from './urls.mjs';

export { isScoped };

export async function scopeStylesheet(file: string, inputs: Inputs): Promise<Stylesheet> {
  const sheets = new Map<string, Required<Stylesheet>>();
  const { names } = await scope([file], sheets, inputs);
  // @if typescript
  refreshDeclaration(file, names);
  // @endif
  return { css: [...sheets.values()].map(({ css }) => css).join('\n'), names };
}

/**
 * Scopes the last file of a chain of `composes`, after the files that it composes from. Those get
 * names of their own for this chain's first file. Were they shared, the copy that comes with another
 * stylesheet could load later and override this one's rules.
 */
async function scope(
  chain: string[],
  sheets: Map<string, Required<Stylesheet>>,
  inputs: Inputs,
): Promise<Required<Stylesheet>> {
  const file = chain[chain.length - 1];
  const root = await loadStylesheet(file, inputs);
  const compositions = takeCompositions(root);
  const sources = new Map<Composition, Map<string, string>>();
  for (const composition of compositions) {
    if (!composition.from || composition.from === 'global') continue;
    const source = sourceOf(composition, chain);
    sources.set(
      composition,
      (sheets.get(source) ?? (await scope([...chain, source], sheets, inputs))).names,
    );
  }

  const nameOf = namerOf(file);
  const suffix = chain.length > 1 ? `-${hashOf(chain[0])}` : '';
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
  const sheet = { css: root.toString(), names };
  sheets.set(file, sheet);
  return sheet;
}

function sourceOf({ declaration, name, from = '' }: Composition, chain: string[]): string {
  const referrer = originOf(declaration) ?? chain[chain.length - 1];
  const source = findFile(`./${from}`, referrer) ?? findFile(from, referrer);
  if (!source) throw declaration.error(`${from} does not exist`);
  if (!isScoped(source))
    throw declaration.error(`${from} is global, so write "composes: ${name} from global"`);
  if (chain.includes(source)) {
    throw declaration.error(
      `composes goes in a circle: ${[...chain, source].map((file) => relativePath(file)).join(' > ')}`,
    );
  }
  return source;
}
