export default () => ({
  get summary() {
    return `${Math.round(performance.getEntriesByType('navigation')[0].loadEventStart)} ms`;
  },
});
