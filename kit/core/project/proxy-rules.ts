import type { Project } from './project.ts';
import type { ProxyTarget } from './settings.ts';

/** The entry of `proxy` for a URL: the longest path that it is, or is below. */
export function proxyFor({ settings }: Project, url: string): ProxyTarget | undefined {
  const path = `${url.replace(/\?.*/s, '')}/`;
  const [[, rule] = []] = Object.entries(settings.proxy ?? {})
    .filter(([prefix]) => path.startsWith(prefix.replace(/\/?$/, '/')))
    .sort(([a], [b]) => b.length - a.length);
  return typeof rule === 'string' ? { target: rule } : rule;
}
