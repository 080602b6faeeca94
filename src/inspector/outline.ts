import { create } from './dom.js';

/** The box of an element, or of its content where it has none itself. */
const boxOf = (element: Element) => {
  if (element.getClientRects().length) return element.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
};

/** A frame that follows one element at a time. The element itself is not touched. */
export const createOutline = () => {
  const frame = create('div', { className: 'outline', hidden: true });
  let request = 0;
  const point = (element?: Element) => {
    cancelAnimationFrame(request);
    frame.hidden = !element?.isConnected;
    if (!element?.isConnected) return;
    const box = boxOf(element);
    for (const side of ['top', 'left', 'width', 'height'] as const)
      frame.style[side] = `${box[side]}px`;
    request = requestAnimationFrame(() => point(element));
  };
  return { frame, point };
};
