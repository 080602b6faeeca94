export default () => ({
  width: innerWidth,
  measure() {
    this.width = innerWidth;
  },
});
