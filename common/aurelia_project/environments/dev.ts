export default {
  name: 'dev',
  debug: true,
};
