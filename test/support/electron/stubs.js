import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/repository.ts';
import { writeFiles } from '../../../scripts/lib/write-files.ts';
import { temporaryFolder } from '../shell.js';

function programs(sources) {
  const folder = temporaryFolder();
  for (const [name, source] of Object.entries(sources)) {
    writeFiles(folder, [[name, `#!${process.execPath}\n${source}`]]);
    chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

export function electronExecutable() {
  return programs({
    electron: `require(${JSON.stringify(join(root, 'test/support/electron/executable.cjs'))})`,
  });
}

/** Each logs its call. With REJECT set, notarytool fails and repeats its arguments. */
export function appleTools() {
  const source = `
    const args = process.argv.slice(2);
    require('fs').appendFileSync(process.env.APPLE_CALLS, [require('path').basename(__filename), ...args].join(' ') + '\\n');
    if (args[1] === 'submit') console.log(JSON.stringify({ status: process.env.REJECT ? 'Invalid ' + args : 'Accepted' }));`;
  return programs({ xcrun: source, codesign: source, ditto: source });
}

export const fuseMark = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';

/** The least that electron-builder takes for an unpacked Electron. */
export function runtime(platform) {
  const binary = `${fuseMark}101100011`;
  const plist =
    '<?xml version="1.0"?><plist version="1.0"><dict><key>CFBundleExecutable</key><string>Electron</string></dict></plist>';
  const files = {
    linux: { electron: binary, 'resources/placeholder': '' },
    mac: {
      'Electron.app/Contents/Info.plist': plist,
      'Electron.app/Contents/MacOS/Electron': '',
      'Electron.app/Contents/Resources/placeholder': '',
      'Electron.app/Contents/Frameworks/Electron Framework.framework/Electron Framework': binary,
      'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/Info.plist': plist,
      'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
    },
  };
  const folder = temporaryFolder();
  writeFiles(folder, Object.entries(files[platform]));
  return folder;
}

/** What electron-builder would download to make an AppImage. This mksquashfs keeps its input in `staged`. */
export function appImageTools() {
  const staged = temporaryFolder();
  const folder = programs({
    mksquashfs: `const [from, to] = process.argv.slice(2);
      require('fs').cpSync(from, ${JSON.stringify(staged)}, { recursive: true });
      require('fs').writeFileSync(to, 'x'.repeat(1000));`,
    'desktop-file-validate': '',
    'icon-tool.js': `const option = (name) => process.argv.find((arg) => arg.startsWith(name)).split('=')[1];
      require('fs').cpSync(option('--input'), option('--out') + '/icon_512x512.png');`,
  });
  writeFiles(folder, [
    ['runtimes/runtime-x64', 'runtime'],
    ['lib/x64/placeholder', ''],
  ]);
  return {
    env: { APPIMAGE_TOOLS_PATH: folder, ELECTRON_BUILDER_ICONS_TOOLSET_DIR: folder },
    staged,
  };
}
