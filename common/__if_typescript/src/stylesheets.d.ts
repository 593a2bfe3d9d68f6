/** Importing a stylesheet adds it to the page. */
declare module '*.css' {
  // @if css-modules
  const names: Record<string, string>;
  export default names;
  // @endif
}
// @if preprocessors

declare module '*.{{style}}' {
  export { default } from '*.css';
}
// @endif
