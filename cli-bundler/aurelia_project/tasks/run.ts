import { series } from 'gulp';
import { serve } from '../../tools/amd/serve.mjs';
import { command } from '../../tools/au/command.mjs';
import { clean, copyStatic } from '../../tools/au/output.mjs';
import { bundle } from './build';

const run = (): Promise<void> => serve(series(copyStatic, bundle));

export default command(clean, run);
