import { join } from 'node:path';
import { isFile, readText } from '../project/files.ts';
import { baseAttribute } from '../link/page.ts';
import type { Project } from '../project/project.ts';

/** Rules that make nginx serve the build below its page's `<base>`, as well as at the root. */
export function nginxBaseRules(project: Project): string {
  const { outputDir, publishDir } = project.layout;
  const dockerfile = project.path('Dockerfile');
  if (publishDir && isFile(dockerfile) && /^COPY .* \/app\/dist\/? /m.test(readText(dockerfile)))
    throw new Error(
      `The build is in ${project.relativePath(publishDir)}/, as output says, but Dockerfile copies /app/dist. Change that line.`,
    );
  const page = join(publishDir ?? outputDir, 'index.html');
  if (!isFile(page)) throw new Error(`There is no ${page}. Build the app first.`);
  const base = baseAttribute(readText(page));
  const folder = new URL('.', new URL(base?.value ?? '/', 'http://site')).pathname.slice(0, -1);
  if (!folder) return '';
  // nginx matches the decoded bytes. As hex, no sign means anything to it or to the pattern.
  const pattern = folder.replace(
    /%([\da-f]{2})|[^\w/-]/gi,
    (sign, hex?: string) => `\\x${hex ?? sign.charCodeAt(0).toString(16)}`,
  );
  return `rewrite ^(${pattern})$ $1/ redirect;\nrewrite ^${pattern}(/.*)$ $1 last;\n`;
}
