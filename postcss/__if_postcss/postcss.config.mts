import presetEnv from 'postcss-preset-env';

export default {
  plugins: [
    presetEnv({
      features: {
        'custom-selectors': true,
        // This polyfill rewrites every selector, and needs all the CSS in one file.
        'cascade-layers': false,
      },
    }),
  ],
};
