import { shell } from 'electron';
import type { IpcMainInvokeEvent, Session, WebContents } from 'electron';
import { calls } from './calls';
import { isAppUrl } from './protocol';

/** Keeps a window on the app. Links to https pages open in the system's browser instead. */
export function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    if (isAppUrl(event.url)) return;
    event.preventDefault();
    openInBrowser(event.url);
  });
  contents.setWindowOpenHandler(({ url }) => {
    openInBrowser(url);
    return { action: 'deny' };
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

function openInBrowser(url: string): void {
  if (url.startsWith('https://')) shell.openExternal(url).catch(console.error);
}

/** Electron grants every permission unless it is told otherwise. */
export function denyPermissions(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
}

export async function answerCall(
  { senderFrame }: IpcMainInvokeEvent,
  name: string,
  args: unknown[],
): Promise<unknown> {
  if (!senderFrame || !isAppUrl(senderFrame.url))
    throw new Error('Only the app may call the main process.');
  if (!Object.hasOwn(calls, name)) throw new Error(`electron/calls has no function "${name}".`);
  return Reflect.apply(Reflect.get(calls, name), calls, args);
}
