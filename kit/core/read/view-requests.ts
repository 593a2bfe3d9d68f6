import type { Attribute, View } from './view.ts';

const requestAttributes =
  /^((require|import) from|compose view(-model)?|router-view layout-view(-model)?)$/;

/** The attributes that name another module by a fixed id. */
export function requestAttributesOf({ attributes }: View): Attribute[] {
  const composes = new Set(
    attributes
      .filter(({ name, value }) => name === 'as-element' && value === 'compose')
      .map(({ tagStart }) => tagStart),
  );
  return attributes.filter(({ element, tagStart, name, value }) => {
    const isRequest = requestAttributes.test(
      `${composes.has(tagStart) ? 'compose' : element} ${name}`,
    );
    return isRequest && value.trim() !== '' && !value.includes('${');
  });
}
