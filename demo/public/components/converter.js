export default () => ({
  celsius: 20,
  get fahrenheit() {
    return Math.round(this.celsius * 1.8 + 32);
  },
});
