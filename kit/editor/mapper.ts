// The content mapper that TypeScript 7's language server starts, to read views as TypeScript.
import { dirname } from 'node:path';
import { findRoot } from '../core/project/manifest.ts';
import { reasonOf } from '../core/project/problems.ts';
import { frame, messagesOf } from './messages.ts';
import { Workspace } from './workspace.ts';

type Request = { id?: number | string } & (
  | { method: 'initialize'; params: unknown }
  | { method: 'openProject'; params: { projectHandle: string; configFileName: string } }
  | { method: 'transform'; params: { projectHandle: string; fileName: string; content: string } }
  | { method: 'closeProject'; params: { projectHandle: string } }
);

function createMapper(): (request: Request) => Promise<unknown> {
  // A workspace outlives its handles, since TypeScript closes and opens one at each save.
  const byRoot = new Map<string, Workspace>();
  const byHandle = new Map<string, Workspace>();
  return async ({ method, params }) => {
    switch (method) {
      case 'initialize':
        return { positionEncoding: 'utf-16', diagnosticSource: 'aurelia-kit' };
      case 'openProject': {
        const root = findRoot(dirname(params.configFileName));
        // The settings file expects to run there. And Windows could not replace the kit's folder while we are in it.
        process.chdir(root);
        const workspace = byRoot.get(root) ?? new Workspace(root);
        byRoot.set(root, workspace);
        byHandle.set(params.projectHandle, workspace);
        return workspace.open();
      }
      case 'transform':
        return byHandle.get(params.projectHandle)!.transform(params.fileName, params.content);
      case 'closeProject':
        byHandle.delete(params.projectHandle);
        return null;
      default:
        throw new Error(`There is no method "${method}".`);
    }
  };
}

const send = process.stdout.write.bind(process.stdout);
// What a settings file prints must not get in among the answers.
process.stdout.write = process.stderr.write.bind(process.stderr);

const answer = createMapper();
for await (const request of messagesOf<Request>(process.stdin)) {
  const outcome = await answer(request).then(
    (result) => ({ result }),
    (error) => ({ error: { code: -32603, message: reasonOf(error) } }),
  );
  if (request.id !== undefined) send(frame({ id: request.id, ...outcome }));
}
process.exit();
