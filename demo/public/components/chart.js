export default () => ({
  async init() {
    await Bide.require('/vendor/chart/chart.umd.js');
    Chart.defaults.color = getComputedStyle(this.$el).color;
    const { labels, data } = Bide.props(this.$el);
    const chart = new Chart(this.$el.querySelector('canvas'), {
      type: 'bar',
      data: { labels, datasets: [{ label: 'Votes', data, backgroundColor: '#818cf8' }] },
    });
    // Kept in a closure, since Chart.js does not work inside Alpine's proxies.
    this.dispose = () => chart.destroy();
  },
  destroy() {
    this.dispose?.();
  },
});
