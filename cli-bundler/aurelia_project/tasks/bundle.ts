import { series } from 'gulp';
import { openBundles } from '../../tools/amd/modules.mjs';
import { writeBundles } from '../../tools/amd/write.mjs';
import processCSS from './process-css';
import processMarkup from './process-markup';
import transpile from './transpile';

export const compile = series(openBundles, transpile, processMarkup, processCSS);

const write = (): Promise<void> => writeBundles();

export default series(compile, write);
