// What scripts have on Vite alone. Name "aurelia-kit/vite-client" under `types` in tsconfig.json.
/// <reference types="vite/types/importMeta.d.ts" />

/** A stylesheet's compiled rules, which are not added to the page; or another file as a data: address. */
declare module '*?inline' {
  const text: string;
  export default text;
}
