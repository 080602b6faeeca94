// Arms the typed expression part by part, with `parse` and `when`, so that each can be seen met.
const [input, fault, tree, target] = ['expression', 'fault', 'tree', 'target'].map((id) =>
  document.getElementById(id),
);
const OPERATORS = { '&&': 'All of these', '||': 'Any of these', then: 'These in turn' };

const create = (tag, ...children) => {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
};

/** Draws a part of the tree, and returns the way to wait for it. */
const draw = (part, list) => {
  const { name, argument, operator, operands } = part;
  // Quoted again, since an argument may hold a bracket that has no partner.
  const quote = argument?.includes('"') ? "'" : '"';
  const text = argument ? `${name}(${argument})` : name;
  const status = create('small', 'not armed');
  const label = operator ? create('span', OPERATORS[operator]) : create('code', text);
  const item = list.appendChild(create('li', label, ' ', status));
  const inner = operator && item.appendChild(create('ul'));
  let metCount = 0;
  const showTally = () => (status.textContent = `${metCount} of ${operands.length} met`);
  const waits = operands
    ?.map((each) => draw(each, inner))
    .map((wait) => async (signal) => {
      await wait(signal);
      metCount++;
      showTally();
    });

  return async (signal) => {
    if (operator) showTally();
    else status.textContent = 'not met';
    if (!operator)
      await Bide.when(`${name}(${quote}${argument}${quote})`, { element: target, signal });
    else if (operator === 'then') for (const wait of waits) await wait(signal);
    else await Promise[operator === '||' ? 'race' : 'all'](waits.map((wait) => wait(signal)));
    item.className = 'met';
    if (!operator) status.textContent = 'met';
  };
};

/** Text that does not wrap at the hyphen in a name such as `save-data`. */
const unbroken = (text) =>
  text.split(/(\S+-\S+)/).map((part, index) => (index % 2 ? create('span', part) : part));

const showFault = ({ message, expression, position, expected }) => {
  if (position === undefined) return fault.replaceChildren(create('p', message));
  const mark = create('mark', expression[position] ?? ' ');
  const shown = create('pre', expression.slice(0, position), mark, expression.slice(position + 1));
  fault.replaceChildren(
    shown,
    create('p', ...unbroken(`Expected ${expected} at position ${position}.`)),
  );
};

let controller;
const arm = async () => {
  controller?.abort();
  const { signal } = (controller = new AbortController());
  const show = (text, className) =>
    Object.assign(target, { className }).replaceChildren(create('output', text));
  for (const each of [fault, tree]) each.replaceChildren();
  show('Waiting', '');
  input.ariaInvalid = null;
  // The box is a lazy element too, for the inspector to list. It begins a new life each time.
  target.removeAttribute('data-bide');
  await Promise.resolve();
  try {
    const wait = draw(Bide.parse(input.value), tree);
    target.dataset.bide = input.value;
    await wait(signal);
    if (signal.aborted) return;
    controller.abort();
    show('Loaded', 'met');
  } catch (error) {
    if (signal.aborted) return;
    input.ariaInvalid = 'true';
    showFault(error);
  }
};

input.addEventListener('input', arm);
document.getElementById('again').addEventListener('click', arm);
document.getElementById('send').addEventListener('submit', (event) => {
  event.preventDefault();
  dispatchEvent(new CustomEvent(event.target.elements.type.value, { detail: { id: target.id } }));
});
arm();
