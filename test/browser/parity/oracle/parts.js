// The parts that a generated page is made of. Each gives its markup, the data that it starts with,
// and what a visitor can do with it. A step that is `last` leaves the part looking different once the
// code is there, so the visitor does no more with it.

const click = (id, more) => ({ click: id, ...more });
const last = { isLast: true };
/** What it does takes a frame or two, which a person would wait for. */
const slow = { isSlow: true };

/** `on(type, action, modifiers)` and `model(name, modifiers)` write the attributes for either kind. */
export const partsFor = ({ on, model, pick, maybe, debounce }) => {
  // Never the same twice: a field that no handler has cleared yet would see no change.
  let wordCount = 0;
  // No space comes before the end, where `.trim` would take it away in a pause of the typing.
  const word = () => pick(['milk#', 'a-b#', '1# ']).replace('#', ++wordCount);
  /** A handler of the page's own, which is there before the component's code. */
  const own = (type) => maybe(`on${type}="oracle.hear(event, this)"`);
  const clicks = () =>
    `${maybe(on('click', 'note', pick(['', '', '.stop', '.once', '.capture'])))} ${own('click')}`;
  const edits = () =>
    ['input', 'change', 'focus', 'blur', 'keydown']
      .map((type) => maybe(on(type, 'note')))
      .concat(own('input'), own('change'))
      .join(' ');
  const typing = (id) => () => ({ click: id, type: word() });

  const field = (open, close = '') => {
    return (id) => ({
      html: `${open} id="${id}" ${model(id, pick(['', '.lazy', '.trim', debounce]))} ${edits()}>${close}`,
      data: { [id]: '' },
      steps: [typing(id), typing(id), () => ({ click: id, keys: ['End', 'x', 'ArrowLeft', 'y'] })],
    });
  };

  const form = (attributes, action, modifiers, afterSubmit) => (id) => ({
    html: `<form id="${id}" ${attributes.replace('frame', `${id}f`)} ${on('submit', action, modifiers)} ${own('submit')} ${maybe(on('change', 'note'))}>
      <input id="${id}t" name="text" ${model(`${id}t`, pick(['', debounce, '.lazy']) + pick(['', '.trim', '.number']))} ${edits()}>
      <button id="${id}s" name="by" value="${id}" ${clicks()}><b id="${id}b">Send</b></button>
      <input id="${id}r" type="reset" name="reset"></form>`,
    data: { [`${id}t`]: '' },
    steps: [
      () => ({ ...typing(`${id}t`)(), keys: ['Enter'], ...afterSubmit }),
      () => ({ ...typing(`${id}t`)(), then: click(`${id}b`), ...afterSubmit }),
      typing(`${id}t`),
      () => click(`${id}r`, last),
    ],
  });

  const simple = (html, ...targets) => {
    return (id) => ({
      html: html(id),
      steps: targets.map((suffix) => () => click(id + suffix)),
    });
  };

  return {
    text: field('<input'),
    search: field('<input type="search"'),
    textarea: field('<textarea', '</textarea>'),
    number: (id) => ({
      html: `<input id="${id}" type="number" value="1" ${model(id, '.number')} ${edits()}>`,
      data: { [id]: 1 },
      steps: [
        () => ({ click: id, type: pick(['7', '42']) }),
        () => ({ click: id, keys: ['ArrowUp'] }),
      ],
    }),
    range: (id) => ({
      html: `<input id="${id}" type="range" value="50" ${model(id)} ${edits()}>`,
      data: { [id]: '50' },
      steps: [() => ({ focus: id, keys: ['ArrowRight'] })],
    }),
    checkbox: (id) => ({
      html: `<label id="${id}l" ${clicks()}><span id="${id}w">Tick</span>
        <input id="${id}" type="checkbox" ${model(id)} ${clicks()} ${edits()}></label>`,
      data: { [id]: false },
      steps: [() => click(id), () => click(`${id}w`), () => ({ focus: id, keys: ['Space'] })],
    }),
    radios: (id) => ({
      html: `<fieldset id="${id}" ${maybe(on('change', 'note'))}><label id="${id}l" for="${id}c">C</label>
        ${['a', 'b', 'c'].map((value) => `<input id="${id}${value}" type="radio" name="${id}" value="${value}" ${value === 'a' ? 'checked' : ''} ${model(id)} ${edits()}>`).join('')}</fieldset>`,
      data: { [id]: 'a' },
      steps: ['a', 'b', 'l'].map((suffix) => () => click(id + suffix)),
    }),
    select: (id) => ({
      html: `<select id="${id}" ${model(id)} ${edits()}><option>a<option>b<option>c</select>`,
      data: { [id]: 'a' },
      steps: [() => ({ focus: id, keys: [pick(['ArrowDown', 'End', 'Home'])] })],
    }),
    list: (id) => ({
      html: `<select id="${id}" multiple size="2" ${model(id)} ${edits()}><option id="${id}a">a<option id="${id}b">b</select>`,
      data: { [id]: [] },
      steps: [() => click(`${id}a`), () => click(`${id}b`)],
    }),

    scriptedForm: form('', 'save', '.prevent'),
    clearingForm: form('', 'saveAndClear', '.prevent'),
    preventedForm: form('action="/sent" target="frame"', 'save', '.prevent'),
    // Of two held submits to one window, the browser sends the last. `docs/guarantees.md` lists that.
    serverForm: form('action="/sent" target="frame"', 'save', '', last),

    button: (id) => ({
      html: `<button id="${id}" type="button" ${on('click', 'note')}><b id="${id}b" ${clicks()}>Go</b></button>`,
      steps: [() => click(`${id}b`), () => ({ focus: id, keys: [pick(['Enter', 'Space'])] })],
    }),
    link: simple(
      (id) =>
        `<a id="${id}" href="#${id}x" ${on('click', 'note', maybe('.prevent'))}><b id="${id}b">Link</b></a>`,
      'b',
    ),
    linkInLabel: simple(
      (
        id,
      ) => `<label id="${id}" ${clicks()}><input id="${id}c" type="checkbox"> <span id="${id}w">I accept</span>
        <a id="${id}a" href="#${id}x" ${on('click', 'note', maybe('.prevent'))}>the terms</a></label>`,
      'a',
      'w',
    ),
    buttonInLabel: simple(
      (id) =>
        `<label id="${id}"><input id="${id}c" type="checkbox"> <button id="${id}b" type="button" ${clicks()}>Help</button></label>`,
      'b',
    ),
    labelOfButton: simple(
      (id) =>
        `<label id="${id}" for="${id}b">Name</label> <button id="${id}b" type="button" ${on('click', 'note')}>Go</button>`,
      '',
    ),
    details: simple(
      (
        id,
      ) => `<details id="${id}"><summary id="${id}s" ${on('click', 'note', pick(['', '', '.prevent']))}><b id="${id}b">More</b>
        <a id="${id}a" href="#${id}x">Link</a></summary>Text</details>`,
      'b',
      'b',
      'a',
    ),
    dialog: (id) => ({
      html: `<dialog id="${id}" open><form id="${id}f" method="dialog" ${maybe(on('submit', 'note'))}>
        <button id="${id}b" value="done" ${clicks()}>Close</button></form></dialog>`,
      steps: [() => click(`${id}b`, last)],
    }),
    popover: (id) => ({
      html: `<button id="${id}b" type="button" popovertarget="${id}" ${clicks()}>Tip</button>
        <div id="${id}" popover="${pick(['auto', 'manual'])}">Tip</div>`,
      steps: [() => click(`${id}b`), () => click(`${id}b`, { keys: ['Escape'] })],
    }),
    menu: (id) => ({
      html: `<span id="${id}" ${on('click', 'shut', '.outside')}><button id="${id}b" type="button" ${on('click', 'open')}>Menu</button></span>`,
      steps: [() => click(`${id}b`)],
    }),
    ownMenu: (id) => ({
      html: `<span><button id="${id}b" type="button" onclick="this.nextSibling.style.display = ''">Own</button><i id="${id}" data-own-menu style="display: none"></i></span>`,
      steps: [() => click(`${id}b`), () => click(`${id}b`, { then: click('elsewhere') })],
    }),
    filled: (id) => ({
      html: `<select id="${id}" data-filled ${edits()} ${on('change', 'note', '.once')}><option>a<option>b</select>
        <input id="${id}t" data-filled ${edits()}>`,
      steps: [typing(`${id}t`)],
    }),

    // These use Alpine's plugins. In a plain module, the attributes do nothing.
    mask: (id) => ({
      html: `<input id="${id}" x-mask="99/99/9999" ${maybe(model(id))}>`,
      data: { [id]: '' },
      steps: [() => ({ click: id, type: '123456', ...last })],
    }),
    collapse: (id) => ({
      html: `<div id="${id}" ${on('click', 'hide', '.outside')}><button id="${id}b" type="button" ${on('click', 'toggle')}>More</button>
        <div id="${id}p" x-show="shown.${id}" x-collapse.duration.1ms style="display: none"></div></div>`,
      steps: [
        () => click(`${id}b`, { ...slow, ...last }),
        () => click(`${id}b`, { ...slow, ...last, then: click('elsewhere', slow) }),
      ],
    }),
    trap: (id) => ({
      html: `<div id="${id}"><button id="${id}b" type="button" ${on('click', 'toggle')}>Dialog</button>
        <div id="${id}p" x-show="shown.${id}" x-trap.inert="shown.${id}" style="display: none"><button>In</button></div></div>`,
      steps: [() => click(`${id}b`, { ...slow, ...last, then: click(`${id}b`, slow) })],
    }),

    shadow: (id) => ({
      html: `<div id="${id}" ${on('click', 'note')} ${maybe(on('input', 'note'))}><template shadowrootmode="open">
        <button id="${id}b">Go</button> <a id="${id}a" href="#${id}x">Link</a> <input id="${id}c" type="checkbox"> <input id="${id}t">
        <details id="${id}d"><summary id="${id}s">More</summary></details></template></div>`,
      steps: [...['b', 'a', 'c', 's'].map((suffix) => () => click(id + suffix)), typing(`${id}t`)],
    }),
  };
};
