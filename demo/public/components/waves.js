export default () => ({
  get line() {
    return Array.from({ length: 61 }, (_, x) => `${x * 5},${25 + 20 * Math.sin(x / 3)}`).join(' ');
  },
});
