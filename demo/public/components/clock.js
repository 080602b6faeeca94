export default () => ({
  time: '',
  init() {
    this.tick();
    this.interval = setInterval(() => this.tick(), 1000);
  },
  tick() {
    this.time = new Date().toLocaleTimeString();
  },
  destroy() {
    clearInterval(this.interval);
  },
});
