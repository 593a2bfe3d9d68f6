export default {
  name: 'prod',
  debug: false,
};
