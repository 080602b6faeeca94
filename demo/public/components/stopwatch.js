export default () => ({
  startedAt: Date.now(),
  lap: 0,
  read() {
    this.lap = ((Date.now() - this.startedAt) / 1000).toFixed(1);
  },
});
