import { writeFileSync } from 'node:fs';

export default function generatePascalName(): void {
  const path = `src/${process.argv[4] ?? 'kebab-name'}.{{ext}}`;
  try {
    writeFileSync(path, 'export {};\n', { flag: 'wx' });
    console.log(`Created ${path}`);
  } catch (error) {
    console.error(String(error));
    process.exitCode = 1;
  }
}
