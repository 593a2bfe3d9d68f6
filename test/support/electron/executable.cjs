// Stands in for the Electron binary: runs the app's main script against the double, and logs events.
const { appendFileSync } = require('node:fs');
const Module = require('node:module');
const createElectron = require('./double.cjs');

function record(event) {
  appendFileSync(process.env.ELECTRON_EVENTS, `${event} ${process.pid}\n`);
  if (event === 'quit') process.exit(0);
}

if (process.env.ELECTRON_ABORTS) {
  console.error(process.env.ELECTRON_ABORTS);
  process.kill(process.pid, 'SIGTRAP');
}

const appPath = process.argv[2];
const { electron, windows } = createElectron(appPath, record);
const load = Module._load;
Module._load = (id, ...rest) => (id === 'electron' ? electron : load(id, ...rest));
process.on('SIGUSR2', () => windows[0].close());
require(appPath);
