import { join } from 'node:path';
import type { Inputs } from '../../project/inputs.ts';
import { findImport } from './imports.ts';
import type { Preprocessed } from './types.ts';

export async function compileLess(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<Preprocessed> {
  const { project } = inputs;
  const less = project.load<LessStatic>('less', project.relativePath(file));
  const find = (request: string, folder: string): string | undefined =>
    findImport(project, request, join(folder, 'stylesheet.less'), ['.less', '.css']);
  const importer = Object.assign(new less.FileManager(), {
    supports: (request: string, folder: string) => find(request, folder) !== undefined,
    supportsSync: () => false,
    async loadFile(request: string, folder: string) {
      const filename = find(request, folder)!;
      return { filename, contents: inputs.read(filename) };
    },
  });
  const plugins: Less.Plugin[] = [{ install: (_, manager) => manager.addFileManager(importer) }];
  const { css, map } = await less
    .render(source, { filename: file, plugins, sourceMap: {} })
    .catch(({ filename = file, line, message }: Less.RenderError) => {
      throw new Error(`${project.relativePath(filename)}:${line}: ${message}`);
    });
  return { css, map: map ? JSON.parse(map) : undefined };
}
