// The variables of a project's .env files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { decodeText, isFile } from './files.ts';

export type Variables = Record<string, string | undefined>;

/** What other tools call these environments. */
const longNames: Record<string, string> = {
  dev: 'development',
  stage: 'staging',
  prod: 'production',
};

/** Each counts for more than those before it. */
export function envFilesOf(environment: string): string[] {
  const names = [longNames[environment], environment].filter(Boolean);
  return ['', ...names.map((name) => `.${name}`)].flatMap((part) => [
    `.env${part}`,
    `.env${part}.local`,
  ]);
}

function textOf(file: string): string {
  const bytes = readFileSync(file);
  try {
    return decodeText(bytes, file);
  } catch {
    // It may be a server's, of which the app reads nothing.
    return String(bytes);
  }
}

/** Those that the real environment does not set already. */
export function readEnvFiles(root: string, environment: string): Variables {
  const files = envFilesOf(environment).map((name) => join(root, name));
  return Object.fromEntries(
    files
      .filter(isFile)
      .flatMap((file) => Object.entries(parseEnv(textOf(file))))
      .filter(([name]) => process.env[name] === undefined),
  );
}

/** For a while only: a server's `NODE_ENV` or `PORT` must not steer the build's own tools. */
export async function withVariables<Result>(
  variables: Variables,
  work: () => Promise<Result>,
): Promise<Result> {
  Object.assign(process.env, variables);
  try {
    return await work();
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
  }
}

/** For `import.meta.env`. As in Vite, only a variable whose name starts with VITE_ is public. */
export function publicVariablesOf({
  root,
  environment,
}: {
  root: string;
  environment: string;
}): [string, string | undefined][] {
  return Object.entries({ ...readEnvFiles(root, environment), ...process.env }).filter(([name]) =>
    name.startsWith('VITE_'),
  );
}
