// Runs in the page: the component of a generated page, for Alpine and as a plain module.

const FIELDS = 'input:not([type],[x-mask]),textarea';

const rootOf = (element) => element.closest('[data-widget]');
const isOwnedBy = (owner) => (element) => rootOf(element) === rootOf(owner);

const create = () => ({
  values: structuredClone(window.oracle.values),
  heard: [],
  // What a lazy element further in has held comes when that starts, so these have no fixed order.
  heardFromInner: [],
  saved: [],
  isOpen: false,
  shown: {},
  init() {
    window.oracle.data[this.$el.id] = this;
  },
  note({ type, target, key }, element) {
    const words = [element.id, type, target.id, key];
    if (!isOwnedBy(element)(target)) return void this.heardFromInner.push(words.join(' '));
    // A handler may read the fields, which must then hold what they did at the time.
    const fields = type === 'click' ? rootOf(element).querySelectorAll(FIELDS) : [];
    const texts = [...fields].filter(isOwnedBy(element)).map(({ value }) => value);
    this.heard.push([...words, 'reads', ...texts].join(' '));
  },
  save({ target, submitter }) {
    this.saved.push([
      this.values[`${target.id}t`],
      ...new FormData(target).values(),
      submitter?.id,
    ]);
  },
  saveAndClear(event) {
    this.save(event);
    this.values[`${event.target.id}t`] = '';
    this.show?.(`${event.target.id}t`);
  },
  toggle(_, { parentNode: { id } }) {
    this.shown[id] = !this.shown[id];
  },
  hide(_, { id }) {
    if (this.shown[id]) this.shown[id] = false;
  },
  open() {
    this.isOpen = true;
  },
  shut() {
    this.isOpen = false;
  },
});

export default create;

const valueOf = (control) => {
  if (control.multiple) return [...control.selectedOptions].map(({ value }) => value);
  return control.type === 'checkbox' ? control.checked : control.value;
};

export const mount = (root) => {
  const data = { ...create(), $el: root };
  data.init();
  data.show = (name) => (window.oracle.find(name).value = data.values[name]);

  const bind = (element, { name, value }) => {
    const [directive, modifier] = name.split('.');
    if (directive === 'data-model') {
      const type = modifier === 'lazy' ? 'change' : 'input';
      element.addEventListener(type, () => (data.values[value] = valueOf(element)));
      // The core tells no module of an edit, so it has to look.
      if (window.oracle.isCore && !(element.type === 'radio' && !element.checked))
        data.values[value] = valueOf(element);
    }
    if (!directive.startsWith('data-on-')) return;
    const listener = (event) => {
      if (modifier === 'outside' && element.contains(event.target)) return;
      if (modifier === 'prevent') event.preventDefault();
      if (modifier === 'stop') event.stopPropagation();
      data[value](event, element);
    };
    const target = modifier === 'outside' ? document : element;
    target.addEventListener(directive.slice('data-on-'.length), listener, { [modifier]: true });
  };
  for (const element of [root, ...root.querySelectorAll('*')].filter(isOwnedBy(root))) {
    for (const attribute of element.attributes) bind(element, attribute);
  }
};
