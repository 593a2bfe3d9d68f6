import { runGenerator } from './run.mjs';

runGenerator(process.argv.slice(2));
