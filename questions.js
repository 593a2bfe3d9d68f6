export { questions as default } from './dist/index.js';
