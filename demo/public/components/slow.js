export default () => ({
  likes: 0,
});
