export default () => ({
  tips: ['A space means &&.', 'Names ignore case.', 'a then b arms b once a is met.'],
  index: 0,
  next() {
    this.index = (this.index + 1) % this.tips.length;
  },
});
