export default () => ({
  face: 0,
  init() {
    this.roll();
  },
  roll() {
    this.face = 1 + Math.floor(Math.random() * 6);
  },
});
