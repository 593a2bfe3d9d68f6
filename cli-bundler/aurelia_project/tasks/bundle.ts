import { openBundles, writeBundles } from 'aurelia-kit/gulp';
import { series } from 'gulp';
import processCSS from './process-css';
import processMarkup from './process-markup';
import transpile from './transpile';

export const compile = series(openBundles, transpile, processMarkup, processCSS);

const write = (): Promise<void> => writeBundles();

export default series(compile, write);
