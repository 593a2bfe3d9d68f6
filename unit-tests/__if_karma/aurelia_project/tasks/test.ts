import { command, includeTests, watchBuild, writeTestBundles } from 'aurelia-kit/gulp';
import { runKarma } from 'aurelia-kit/karma';
import { series } from 'gulp';
import { compile } from './bundle';

const karma = (): Promise<void> => runKarma(series(compile, writeTestBundles), watchBuild);

export default command(includeTests, karma);
