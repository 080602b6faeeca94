import type { WidgetEntry } from './metadata.js';

const UNSEEN = 'link,meta,script,style,title,noscript';

/** The elements between a widget's two comments that could ever be seen. */
export const rootsAfter = (start: Comment) => {
  const roots: Element[] = [];
  for (
    let node = start.nextSibling;
    node && node.nodeValue !== `/${start.data}`;
    node = node.nextSibling
  ) {
    if (node instanceof Element && !node.matches(UNSEEN)) roots.push(node);
  }
  return roots[0] ? roots : [document.documentElement];
};

/** The comment that begins each widget which has one. */
export const widgetMarks = (widgets: WidgetEntry[]) => {
  const marks: [Comment, WidgetEntry][] = [];
  const comments = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const mark = comments.currentNode as Comment;
    const widget = widgets[Number(/^w(\d+)$/.exec(mark.data)?.[1])];
    if (widget) marks.push([mark, widget]);
  }
  return marks;
};
