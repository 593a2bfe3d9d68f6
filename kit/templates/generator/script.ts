import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { relativePath, sourceDir } from 'aurelia-kit/paths';

export default function generatePascalName(): void {
  const path = `${relativePath(sourceDir)}/${process.argv[4] ?? 'kebab-name'}${extname(__filename)}`;
  try {
    writeFileSync(path, 'export {};\n', { flag: 'wx' });
    console.log(`Created ${path}`);
  } catch (error) {
    console.error(String(error));
    process.exitCode = 1;
  }
}
