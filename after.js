export { after as default } from './dist/index.js';
