// Which package of the npm registry one of jspm's is.
import valid from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { isOfficial } from '../app/core-packages.ts';
import { splitAtName } from '../locks/locked.ts';

export interface RegistryPackage {
  name: string;
  /** Or a range, where no configuration held a version. */
  version: string;
  /** The folder in it that jspm installed as the whole package. */
  folder?: string;
  /** In that folder, where jspm loaded another script than npm's main one. */
  main?: string;
}

/** A repository's name says nothing of who owns that name in the registry, so only these are mapped. */
const repositories = new Map<string, Omit<RegistryPackage, 'version'>>([
  ['adamwdraper/numeral-js', { name: 'numeral' }],
  ['codeseven/toastr', { name: 'toastr' }],
  ['components/jquery', { name: 'jquery', folder: 'dist' }],
  ['d3/d3', { name: 'd3' }],
  ['daneden/animate.css', { name: 'animate.css' }],
  ['dogfalo/materialize', { name: 'materialize-css' }],
  ['fortawesome/font-awesome', { name: 'font-awesome' }],
  ['github/fetch', { name: 'whatwg-fetch' }],
  ['jashkenas/underscore', { name: 'underscore' }],
  ['jquery/jquery', { name: 'jquery' }],
  ['jquery/jquery-dist', { name: 'jquery' }],
  ['leaflet/leaflet', { name: 'leaflet' }],
  ['lodash/lodash', { name: 'lodash' }],
  ['mbostock/d3', { name: 'd3' }],
  ['moment/moment', { name: 'moment' }],
  ['necolas/normalize.css', { name: 'normalize.css' }],
  ['rstacruz/nprogress', { name: 'nprogress' }],
  ['select2/select2', { name: 'select2' }],
  ['twbs/bootstrap', { name: 'bootstrap', folder: 'dist', main: 'js/bootstrap.js' }],
]);

/** The kit does what these did. */
export const loaderPackage =
  /^(github:(systemjs\/plugin-(text|css|json|babel)|jspm\/nodelibs-.*|jmcriffey\/bower-traceur.*|frankwallis\/plugin-typescript)|npm:(systemjs-plugin-(text|css|json|babel)|jspm-nodelibs-.*))@/;

/** For a target such as `npm:moment@2.10.6` or `github:twbs/bootstrap@3.3.7`. */
export function registryPackageOf(target: string): RegistryPackage | undefined {
  const [, registry, rest = ''] = /^(npm|github):(.*)/.exec(target) ?? [];
  const [name, tag] = splitAtName(rest);
  const version = valid(tag) ?? tag;
  if (registry === 'npm') return { name, version: version || '*' };
  const official = name.replace(/^aurelia\//, 'aurelia-');
  // Aurelia's first versions were on GitHub alone.
  if (isOfficial(official))
    return { name: official, version: /^\D*[1-9]/.test(tag) ? version : '*' };
  const known = repositories.get(name.toLowerCase());
  return known && tag && validRange(tag) ? { ...known, version } : undefined;
}
