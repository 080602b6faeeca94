export default () => ({
  get message() {
    return `${this.$trigger.detail}% off`;
  },
});
