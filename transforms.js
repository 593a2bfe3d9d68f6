export { append, prepend } from './dist/index.js';
