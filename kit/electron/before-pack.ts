// Mends two faults of electron-builder 26, each of which makes an app that cannot be packed or started.
import { rename } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';

interface Target {
  appOutDir: string;
  electronPlatformName: string;
}

/** As much of the builder's packager as is used here. The kit's types do not need the builder's. */
interface Packager {
  projectDir: string;
  appInfo: { productFilename: string; sanitizedProductName: string };
  /** Only for Linux. */
  executableName?: string;
  platformSpecificBuildOptions: { extendInfo?: object };
  addElectronFuses(target: Target, fuses: object): Promise<unknown>;
}

const extensions: Record<string, string> = { darwin: '.app', mas: '.app', win32: '.exe' };

/** electron-builder's `beforePack` hook. */
export function beforePack(context: Target & { packager: object }): void {
  const packager = context.packager as Packager;
  if (extensions[context.electronPlatformName] === '.app') nameBundleLikeHelpers(packager);
  guardFuses(packager);
}

/**
 * Electron finds its helpers by CFBundleName, and the builder decomposes accents in their names only.
 * https://github.com/electron-userland/electron-builder/issues/9264
 */
function nameBundleLikeHelpers({ appInfo, platformSpecificBuildOptions: mac }: Packager): void {
  mac.extendInfo = { CFBundleName: appInfo.sanitizedProductName, ...mac.extendInfo };
}

/** @electron/fuses takes the first ".app" anywhere in a path for a Mac bundle, so it is shown no other. https://github.com/electron/fuses/issues/118 */
function guardFuses(packager: Packager): void {
  const builders: Packager = Object.getPrototypeOf(packager);
  packager.addElectronFuses = async (target, fuses) => {
    const app = join(target.appOutDir, packager.executableName ?? packager.appInfo.productFilename);
    if (!app.includes('.app')) return builders.addElectronFuses.call(packager, target, fuses);

    const standIn = relative(process.cwd(), join(target.appOutDir, 'setting-fuses'));
    if (standIn.includes('.app')) {
      const message = `Electron's fuses cannot be set in ${dirname(standIn)}. Choose a directories.output with no ".app" in it.`;
      // electron-builder prints an error's stack.
      throw Object.assign(new Error(message), { stack: message });
    }
    const extension = extensions[target.electronPlatformName] ?? '';
    await rename(app + extension, standIn + extension);
    try {
      return await fusesLibrary(packager.projectDir).flipFuses(standIn + extension, fuses);
    } finally {
      await rename(standIn + extension, app + extension);
    }
  };
}

/** The copy that the builder would have used. */
function fusesLibrary(root: string): { flipFuses(path: string, fuses: object): Promise<number> } {
  const builder = createRequire(join(root, 'package.json')).resolve('electron-builder');
  return createRequire(createRequire(builder).resolve('app-builder-lib'))('@electron/fuses');
}
