// The DOM's own methods stop at the edge of a shadow root. These go on.

const ELEMENT_NODE = 1;

/** `instanceof` would miss the elements of a frame. */
export const isElement = (node: EventTarget): node is Element =>
  (node as Node).nodeType === ELEMENT_NODE;

/** A form's controls hide its methods, by their names. */
export const matches = (element: Element, selector: string) =>
  Element.prototype.matches.call(element, selector);

/** A node's parent, or a shadow root's host. */
export const parentAcrossShadows = (node: Node): Node | null =>
  node instanceof ShadowRoot ? node.host : node.parentNode;

/** A node and all that is around it, from the inside out. */
export const ancestry = (node: Node) => {
  const nodes: Node[] = [];
  for (let each: Node | null = node; each; each = parentAcrossShadows(each)) nodes.push(each);
  return nodes;
};

/** The elements that match in a tree and its open shadow roots. The root itself counts. */
export const findAll = <Found extends Element>(root: ParentNode, selector: string) => {
  const found: Element[] = [];
  const visit = (element: Element) => {
    if (matches(element, selector)) found.push(element);
    if (element.shadowRoot) visitChildren(element.shadowRoot);
    visitChildren(element);
  };
  const visitChildren = (parent: ParentNode) => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  if (isElement(root)) visit(root);
  else visitChildren(root);
  return found as Found[];
};

/** The element that has the focus, if that is in this node's tree or an open shadow root in it. */
export const focusedNear = (node: Node) => {
  let focused = (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return (focused ?? undefined) as HTMLElement | undefined;
};

/** The element that has the focus, if that is this one or inside it. */
export const focusedIn = (root: Element) => {
  const focused = focusedNear(root);
  return focused && focused !== document.body && ancestry(focused).includes(root)
    ? focused
    : undefined;
};

/** The element in `root` that has taken the place of one that is gone: the same id, or else name. */
export const successorOf = <Gone extends Element>(gone: Gone, root: Element) => {
  const isBox = matches(gone, '[type=checkbox],[type=radio]');
  const candidates = findAll<Gone>(root, CSS.escape(gone.localName));
  const sharing = (...names: string[]) =>
    candidates.find((each) =>
      names.every(
        (name) => gone.hasAttribute(name) && each.getAttribute(name) === gone.getAttribute(name),
      ),
    );
  return sharing('id') ?? (isBox ? sharing('name', 'value') : sharing('name'));
};
