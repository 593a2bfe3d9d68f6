import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { isFile } from './files.ts';

const programs = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The path of an installed Chromium or Chrome. CHROME_BIN overrides the search. */
export function findBrowser(): string | undefined {
  const { CHROME_BIN, PATH = '' } = process.env;
  const windowsFolders = ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  const candidates = [
    ...PATH.split(delimiter).flatMap((dir) => programs.map((name) => join(dir, name))),
    ...['/', homedir()].map((dir) =>
      join(dir, 'Applications/Google Chrome.app/Contents/MacOS/Google Chrome'),
    ),
    ...windowsFolders.map((dir) => join(dir, 'Google/Chrome/Application/chrome.exe')),
  ];
  return CHROME_BIN || candidates.find(isFile);
}
