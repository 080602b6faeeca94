export default () => ({
  count: 0,
});
