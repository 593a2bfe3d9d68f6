/** Starts a build in a page that knows only this script's address. The paths are relative to that. */
export function loadApp(
  folderVariable: string,
  stylesheets: string[],
  scripts: { path: string; type: string }[],
): void {
  const { src, nonce } = document.currentScript as HTMLScriptElement;
  // It goes into views and stylesheets, where these signs would end an address.
  const folder = new URL('.', src).href.replace(
    /['(),]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  Reflect.set(globalThis, folderVariable, folder);
  // The page may be in another encoding, or name none.
  const shared = { nonce, charset: 'utf-8' };
  const add = (name: string, properties: object): void =>
    document.head.append(Object.assign(document.createElement(name), shared, properties));
  for (const path of stylesheets) add('link', { rel: 'stylesheet', href: folder + path });
  const addScripts = (): void => {
    // Without `async`, they are fetched together and run in order.
    for (const { path, type } of scripts) add('script', { type, async: false, src: folder + path });
  };
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', addScripts);
  else addScripts();
}
