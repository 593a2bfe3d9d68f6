import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AfterPackContext } from 'electron-builder';

/** electron-builder's `afterPack` hook. */
export default function afterPack({ appOutDir, packager }: AfterPackContext): void {
  if (existsSync(join(packager.getResourcesDir(appOutDir), 'app-update.yml'))) return;
  console.log('Updates are off in this build. Set "publish" in electron-builder.yml to a feed.');
}
