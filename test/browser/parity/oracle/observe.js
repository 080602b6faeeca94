// Runs in the page: sets up a generated page, and says how it has ended up.
{
  // However slow the machine, no held click runs out of patience.
  clock.stop();
  skipPauses();

  const allIn = (tree) =>
    [...tree.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? allIn(each.shadowRoot) : []),
    ]);
  const outside = [];
  let activity = 0;
  for (const type of ['pointerdown', 'pointerup', 'click'])
    addEventListener(type, () => activity++);
  let tree = document;
  const all = () => [...new Set([...allIn(document), ...allIn(tree)])].filter(({ id }) => id);

  const stateOf = (element) => {
    const { id, value, checked, open, returnValue, selectionStart, selectedOptions } = element;
    const isFocused = element.getRootNode().activeElement === element;
    const isShown = element.popover ? element.matches(':popover-open') : undefined;
    const chosen = selectedOptions && [...selectedOptions].map((option) => option.value);
    const caret = isFocused ? selectionStart : undefined;
    const isDisplayed = element.style?.display !== 'none';
    const isInert = element.ariaHidden === 'true';
    const state = {
      isDisplayed,
      isInert,
      value,
      checked,
      open,
      returnValue,
      chosen,
      isShown,
      isFocused,
      caret,
    };
    return [id, JSON.parse(JSON.stringify(state))];
  };

  window.oracle = {
    /** Each component's data, by the id of its element. */
    data: {},

    /** What the page's own `onclick` and the like call. */
    hear: ({ type, target }, element) => void outside.push(`${element.id} ${type} ${target.id}`),

    find: (id) => all().find((each) => each.id === id),

    begin({ html, values, shadowMode, isCore }) {
      Object.assign(oracle, { values, isCore });
      if (shadowMode) tree = $('#host').attachShadow({ mode: shadowMode });
      const parent = shadowMode ? tree : $('#host');
      parent.setHTMLUnsafe(
        `<style>dialog { position: static } [popover] { inset: auto 0 0 auto }</style><section>${html}</section>`,
      );
      for (const type of ['click', 'submit', 'input', 'change', 'keydown', 'reset']) {
        const hear = (where) => (event) => outside.push(`${where} ${type} ${event.target.id}`);
        parent.lastChild.addEventListener(type, hear('on the way in'), true);
        document.addEventListener(type, hear('document'));
      }
      // What would reload the page is noted instead.
      parent.addEventListener('submit', (event) => {
        if (event.defaultPrevented || event.target.matches('[action],[method]')) return;
        event.preventDefault();
        outside.push(`reload ${event.target.id}`);
      });
      // The page's own script: a menu that a click elsewhere shuts, and a field that it fills.
      document.addEventListener('click', (event) => {
        for (const menu of parent.querySelectorAll('[data-own-menu]')) {
          const isInside = event
            .composedPath()
            .includes(parent.mode === 'closed' ? parent.host : menu.parentNode);
          if (!isInside) menu.style.display = 'none';
        }
      });
      for (const field of parent.querySelectorAll('[data-filled]')) field.value = 'b';
      oracle.roots = [...parent.querySelectorAll('[data-widget]')];
      return parent.lastChild;
    },

    /** Resolves with the state that a lazy element ends in. */
    async load(number) {
      const root = oracle.roots[number];
      await window.load(root).catch(() => {});
      return root.dataset.bideState;
    },

    /** Resolves once nothing has been heard for longer than Bide pauses between two events. */
    async untilQuiet() {
      for (let heard; heard !== activity; await new Promise((resolve) => setTimeout(resolve, 50))) {
        heard = activity;
        await settle();
      }
    },

    centreOf(id) {
      oracle.find(id).scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = oracle.find(id).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },

    outcome: () => ({
      data: Object.fromEntries(
        Object.entries(oracle.data).map(
          ([id, { values, heard, heardFromInner, saved, isOpen, shown }]) => [
            id,
            JSON.parse(
              JSON.stringify({
                values,
                heard,
                inner: heardFromInner.toSorted(),
                saved,
                isOpen,
                shown,
              }),
            ),
          ],
        ),
      ),
      elements: Object.fromEntries(all().map(stateOf)),
      hash: location.hash,
      outside: outside.toSorted(),
    }),
  };
}
