// Shows each example's own markup beside it, before any of it has started.
{
  for (const article of document.querySelectorAll('article')) {
    const example = article.querySelector('[x-load], [data-bide]');
    const indent = /\n( *).*$/.exec(example.outerHTML)?.[1] ?? '';
    const markup = example.outerHTML
      .replaceAll(`\n${indent}`, '\n')
      .replace(/^<[^>]*>/, (tag) => tag.replace(/" (?=[\w-]+=)/g, '"\n  '))
      .replace(/="([^"]*&quot;[^"]*)"/g, "='$1'")
      .replaceAll('&quot;', '"')
      .replaceAll('&amp;', '&');
    const [, before, expression, after] = /^(.*?)((?:x-load|data-bide)=".*?")(.*)$/s.exec(markup);
    const mark = Object.assign(document.createElement('mark'), { textContent: expression });
    article.appendChild(document.createElement('pre')).append(before, mark, after);
  }
}
