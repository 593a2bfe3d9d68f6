import type { Plugin } from 'postcss';
import cssnext from 'postcss-cssnext';

/** cssnext keeps `color(var(--x) ...)` after its compiled form, where it would win and then fail. */
const dropCompiledColors: Plugin = {
  postcssPlugin: 'drop-compiled-colors',
  OnceExit(root) {
    root.walkDecls((declaration) => {
      const previous = declaration.prev();
      const isCompiled = previous?.type === 'decl' && previous.prop === declaration.prop;
      if (isCompiled && /\bcolor\(/.test(declaration.value) && declaration.value.includes('var(')) {
        declaration.remove();
      }
    });
  },
};

export default {
  plugins: [
    // Custom properties are kept, so that themes and scripts can still change them.
    cssnext({ features: { customProperties: { preserve: true, warnings: false } } }),
    dropCompiledColors,
  ],
};
