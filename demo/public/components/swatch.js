export default () => ({
  hue: 250,
  get color() {
    return `oklch(60% 0.18 ${this.hue})`;
  },
});
