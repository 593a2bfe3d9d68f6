import type { Project } from './project.ts';

/** No other tool's worker has this name, so a dev server can tell ours. */
export const workerName = 'aurelia-service-worker.js';

/** The source of the service worker, if this build is to have one. */
export function serviceWorkerOf(project: Project): string | undefined {
  const isForUsers = project.mode === 'production' || project.environment === 'prod';
  return isForUsers && !project.isPlugin ? project.findScript('pwa/service-worker') : undefined;
}
