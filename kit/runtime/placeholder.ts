// webpack's loader writes each of the kit's own modules in place of this file.
export const isPlaceholder = true;
