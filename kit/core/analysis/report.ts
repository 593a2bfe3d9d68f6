// A picture of what takes up the bundle: a treemap, in a page that needs no script.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { stratify, treemap } from 'd3-hierarchy';
import type { Project } from '../project/project.ts';
import { measureScripts } from './sizes.ts';
import type { Part } from './sizes.ts';

const [width, height] = [1200, 760];
const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const kilobytes = (bytes = 0): string => `${(bytes / 1000).toFixed(1)} kB`;

export function writeAnalysis(project: Project, folder = project.layout.outputDir): void {
  const file = project.path('.generated/analysis.html');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, drawParts(measureScripts(project, folder)));
  console.log(`Open ${project.relativePath(file)} to see what takes up the bundle.`);
}

function drawParts(parts: Part[]): string {
  const tree = stratify<Part>()
    .path(({ path: [script, ...source] }) =>
      ['dist', script.replaceAll('/', '∕'), ...source].join('/'),
    )(parts)
    .sum((part) => part?.bytes ?? 0)
    .sort((a, b) => b.value! - a.value!);
  const boxes = treemap<Part>()
    .size([width, height])
    .paddingOuter(3)
    .paddingTop(19)
    .paddingInner(2)
    .round(true)(tree)
    .descendants()
    .map((node, index) => {
      const { x0, x1, y0, y1, depth, value, id = '' } = node;
      const label = escape(`${id.split('/').at(-1)} ${kilobytes(value)}`);
      const hue = id.includes('/packages') ? 210 : 280;
      return (
        `<svg x="${x0}" y="${y0}" width="${x1 - x0}" height="${y1 - y0}"><title>${escape(id.slice(1))} ${kilobytes(value)}</title>` +
        `<rect width="100%" height="100%" rx="3" fill="hsl(${hue} 60% ${95 - depth * 6 - (index % 2) * 2}%)"/><text x="5" y="14">${label}</text></svg>`
      );
    });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>What takes up the bundle</title>
<link rel="icon" href="data:,">
<body style="font: 12px system-ui; margin: 1rem">
<h1>${kilobytes(tree.value)} of scripts</h1>
<p>Sizes are before compression. A component's view and stylesheet may count towards its script.</p>
<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="Treemap">${boxes.join('\n')}</svg>
`;
}
