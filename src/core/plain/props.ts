const parseProps = <Props>(json: string, place: string) => {
  try {
    return JSON.parse(json.trim() || '{}') as Props;
  } catch (cause) {
    throw new Error(`Bide: expected JSON in ${place}, not ${json}`, { cause });
  }
};

/**
 * Reads the JSON in an element's `data-bide-props`, or in the script that its `data-props-id`
 * names. With neither, an empty object.
 */
export const props = <Props = Record<string, unknown>>(element: Element): Props => {
  const inline = element.getAttribute('data-bide-props');
  const id = element.getAttribute('data-props-id');
  if (inline !== null || !id) return parseProps<Props>(inline ?? '', 'data-bide-props');

  const tree = element.getRootNode() as Partial<NonElementParentNode>;
  const script = tree.getElementById?.(id) ?? document.getElementById(id);
  if (!script) throw new Error(`Bide: expected JSON in #${id}, not a missing element`);
  return parseProps<Props>(script.textContent, `#${id}`);
};
