// Runs in the page: does random things to lazy elements, the same ones for the same seed.
window.shuffle = async (seed, markup, steps) => {
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const pick = (list) => list[random(list.length)];
  const ids = Object.keys(markup);
  const element = (id) => document.getElementById(id);
  const detached = new Map();
  const zone = () => pick([...document.querySelectorAll('section')]);

  const ACTIONS = [
    () => emit(pick(['one', 'two'])),
    (id) => element(id) && zone().append(element(id)),
    (id) => {
      if (!element(id)) return;
      detached.set(id, element(id));
      element(id).remove();
    },
    (id) => !element(id) && detached.has(id) && zone().append(detached.get(id)),
    (id) => element(id) && Alpine.morph(element(id), markup[id]),
    (id) => element(id) && Idiomorph.morph(element(id), markup[id]),
    (id) => element(id)?.replaceWith(element(id).cloneNode(true)),
    (id) => element(id) && Bide.load(element(id)).catch(() => {}),
    () => new Promise((resolve) => setTimeout(resolve)),
    () => settle(),
  ];
  for (let step = 0; step < steps; step++) {
    const result = pick(ACTIONS)(pick(ids));
    // Half of the changes share a task with the next.
    if (random(2) && !(result instanceof Promise)) await null;
    else if (result instanceof Promise) await Promise.race([result, settle()]);
  }
};
