export default () => ({
  message: 'It arrived.',
});
