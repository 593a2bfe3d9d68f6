import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { root } from './repository.ts';
import { runOrExit } from './toolchain.ts';

const programs = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** An installed Chromium or Chrome, or else one fetched for the purpose. */
export async function findChromium(): Promise<string> {
  const installed = [
    process.env.CHROME_BIN,
    ...(process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((dir) => programs.map((name) => join(dir, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
  if (installed) return installed;
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  runOrExit('playwright-core', ['install', 'chromium'], root);
  return chromium.executablePath();
}

/** This build comes in an npm package, with the libraries and fonts that a bare machine lacks. */
async function unpackChromium(): Promise<string> {
  // The package unpacks those only where it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  delete process.env.AWS_EXECUTION_ENV;
  return path;
}
