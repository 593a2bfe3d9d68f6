import { OldApp } from '../../src/migrate/app/old-app.ts';

/** An old app of these files, with no folder. What is not text is written as JSON. */
export function appInMemory(files) {
  const textOf = (contents) =>
    typeof contents === 'string' ? contents : JSON.stringify(contents, null, 2);
  return new OldApp(
    (path) => (path in files ? Buffer.from(textOf(files[path])) : undefined),
    Object.keys(files).sort(),
  );
}
