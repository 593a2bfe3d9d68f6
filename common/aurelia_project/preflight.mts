// Runs before the scripts whose tools do not explain a missing install or damaged JSON.
import('aurelia-kit/preflight').catch((error: { code?: string }) => {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  console.error('The packages are not installed. Run "{{pm}} install" first.');
  process.exitCode = 1;
});
