// Preact's hooks are global, and know nothing of the widget that they render. A render is synchronous.
let listener: ((text: string) => void) | undefined;

/** Tells of JSX that React would refuse, or read in another way. */
export const warn = (text: string) => listener?.(text);

export const withWarnings = <Result>(onWarning: (text: string) => void, render: () => Result) => {
  const outer = listener;
  listener = onWarning;
  try {
    return render();
  } finally {
    listener = outer;
  }
};
