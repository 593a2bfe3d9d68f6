export default {
  name: 'stage',
  debug: true,
};
