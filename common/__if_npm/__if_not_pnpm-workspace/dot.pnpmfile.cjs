// For whoever installs with pnpm, which fails unless it is told about each install script.
// This tells it what package.json tells npm. If nobody here uses pnpm, delete this file.
const { allowScripts } = require('./package.json');

exports.hooks = {
  updateConfig: (config) => ({
    ...config,
    allowBuilds: { ...allowScripts, ...config.allowBuilds },
  }),
};
