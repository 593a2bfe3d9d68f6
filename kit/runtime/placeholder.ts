// Where a tool wants a file behind one of the kit's own modules, an adapter writes it in place of this one.
export const isPlaceholder = true;
