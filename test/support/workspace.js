// A sibling package that has only sources, and an app that shows its element.
export function siblingFiles(isAurelia2) {
  const view = (from, html) =>
    isAurelia2
      ? `<import from="${from}"></import>${html}`
      : `<template><require from="${from}"></require>${html}</template>`;
  return {
    'package.json': JSON.stringify({ name: '@shop/ui', version: '1.0.0', main: 'src/index.ts' }),
    'src/index.ts': "export { PriceTag } from './price-tag';\n",
    'src/price-tag.ts': 'export class PriceTag {\n  amount: number = 12;\n}\n',
    'src/price-tag.html': view('./price-tag.scss', '<b class="price">${amount} euros</b>'),
    'src/price-tag.scss': "@use './colors';\n.price { color: colors.$price; }\n",
    'src/_colors.scss': '$price: rgb(1, 2, 3);\n',
  };
}

export function useSibling(project, range = '*') {
  const manifest = JSON.parse(project.read('package.json'));
  manifest.dependencies['@shop/ui'] = range;
  project.write({ 'package.json': JSON.stringify(manifest, null, 2) });
  const tag = project.has('aurelia2') ? 'import' : 'require';
  const element = `<${tag} from="@shop/ui/src/price-tag"></${tag}><price-tag></price-tag>`;
  project.replace('src/app.html', '</main>', `${element}</main>`);
}
