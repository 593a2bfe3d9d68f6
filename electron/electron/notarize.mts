import { join } from 'node:path';
import { notarize } from '@electron/notarize';
import type { AfterPackContext } from 'electron-builder';
import { readCredentials } from 'aurelia-kit/electron';

const submitted = new Set<string>();

/** electron-builder's `afterSign` hook, which it calls on Windows too. */
export default async function afterSign({
  electronPlatformName,
  appOutDir,
  packager,
}: AfterPackContext): Promise<void> {
  const appPath = join(appOutDir, `${packager.appInfo.productFilename}.app`);
  if (electronPlatformName !== 'darwin' || submitted.has(appPath)) return;

  let secrets: string[] = [];
  try {
    const credentials = readCredentials();
    if (!credentials)
      return console.log('Skipping notarization: no Apple credentials are set. See .env.example.');
    secrets = Object.values(credentials);
    console.log(`Notarizing ${appPath}. This takes some minutes.`);
    await notarize({ appPath, ...credentials });
    submitted.add(appPath);
  } catch (error) {
    // Apple's tools may repeat their arguments, and electron-builder prints an error's stack.
    const reason = error instanceof Error ? error.message : String(error);
    const message = `Notarization failed. ${secrets.reduce((text, secret) => text.replaceAll(secret, '***'), reason)}`;
    throw Object.assign(new Error(message), { stack: message });
  }
}
