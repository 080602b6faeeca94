export default () => ({
  text: '',
  get count() {
    return this.text.match(/\S+/g)?.length ?? 0;
  },
});
