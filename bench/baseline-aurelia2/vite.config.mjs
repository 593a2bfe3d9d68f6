import aurelia from '@aurelia/vite-plugin';

export default {
  // Its default target would leave standard decorators in the bundle.
  esbuild: { target: 'es2022' },
  plugins: [aurelia({ useDev: false })],
};
