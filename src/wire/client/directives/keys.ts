const ALIASES: Record<string, string> = {
  ctrl: 'control',
  cmd: 'meta',
  super: 'meta',
  esc: 'escape',
  space: ' ',
  up: 'arrow-up',
  down: 'arrow-down',
  left: 'arrow-left',
  right: 'arrow-right',
  period: '.',
  comma: ',',
  slash: '/',
  equal: '=',
  minus: '-',
};

export const SYSTEM_KEY = /^(shift|alt|ctrl|control|meta|cmd|super)$/;

/** Whether every system key among the names is held, and one of the others, if any, is pressed. */
export const matchesKeys = (event: Event, names: string[]) => {
  const { key = '', isComposing } = event as Partial<KeyboardEvent>;
  const pressed = key.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
  const isPressed = (name: string) => pressed === (ALIASES[name] ?? name);
  const isHeld = (name: string) =>
    (event as unknown as Record<string, boolean>)[
      `${(ALIASES[name] ?? name).replace('control', 'ctrl')}Key`
    ];
  const plain = names.filter((name) => !SYSTEM_KEY.test(name));
  return (
    names.every((name) => plain.includes(name) || isHeld(name) || isPressed(name)) &&
    // The Enter that ends an input method's composition is not the page's.
    (!plain[0] || (!isComposing && plain.some(isPressed)))
  );
};
