/**
 * Reads the JSON in an element's `data-bide-props`, or in the script that its `data-props-id`
 * names. With neither, an empty object.
 */
export const props = <Props = Record<string, unknown>>(element: Element): Props => {
  const inline = element.getAttribute('data-bide-props');
  const id = element.getAttribute('data-props-id');
  const json = inline ?? (id ? document.getElementById(id)?.textContent : '');
  const source = inline === null ? `#${id}` : 'data-bide-props';
  try {
    return JSON.parse((json as string).trim() || '{}') as Props;
  } catch (cause) {
    throw Error(`Bide: expected JSON in ${source}, not ${json ?? 'a missing element'}`, { cause });
  }
};
