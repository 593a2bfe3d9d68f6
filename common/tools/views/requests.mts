import type { Attribute, View } from './parse.mjs';

const requestAttributes = /^(require from|compose view(-model)?|router-view layout-view(-model)?)$/;

/** The attributes that name another module by a fixed id. */
export function findRequests({ attributes }: View): Attribute[] {
  return attributes.filter(
    ({ element, name, value }) =>
      requestAttributes.test(`${element} ${name}`) && value !== '' && !value.includes('${'),
  );
}
