export { before as default } from './dist/index.js';
