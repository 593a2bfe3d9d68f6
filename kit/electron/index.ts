export { beforePack } from './before-pack.ts';
export { readCredentials } from './credentials.ts';
export { develop } from './develop.ts';
export { buildShell } from './shell.ts';
