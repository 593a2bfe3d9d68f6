import { series } from 'gulp';
import { command } from '../../tools/au/command.mjs';
import { includeTests, writeTestBundles } from '../../tools/karma/bundles.mjs';
import { runKarma } from '../../tools/karma/run.mjs';
import { compile } from './bundle';

const karma = (): Promise<void> => runKarma(series(compile, writeTestBundles));

export default command(includeTests, karma);
