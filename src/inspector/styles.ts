import { create } from './dom.js';

const STYLES = `
:host { all: initial !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
aside {
  --page: #fff; --well: #f4f3ef; --text: #20232b; --quiet: #565a66; --line: #dcd9d0;
  --accent: #4338ca; --loading: #8a5200; --ready: #146c3a; --error: #b42318;
  color: var(--text); font: 13px/1.45 Inter, system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  aside {
    --page: #1e2129; --well: #15171c; --text: #e9e8e4; --quiet: #a9adb9; --line: #3a3f4d;
    --accent: #a5b4fc; --loading: #fbbf24; --ready: #5fdc94; --error: #fda29b;
    color-scheme: dark;
  }
}
ul, p { margin: 0; padding: 0; list-style: none; }
small, .steps, .note { color: var(--quiet); font-size: 12px; }
code { font: 12px ui-monospace, 'DejaVu Sans Mono', monospace; }
button, input, select {
  min-height: 28px; padding: 3px 10px; border: 1px solid var(--quiet); border-radius: 7px;
  background: var(--page); color: inherit; font: inherit;
}
button { cursor: pointer; }
::placeholder { color: var(--quiet); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }

.toggle, .panel, .outline { position: fixed; z-index: 2147483647; }
.toggle {
  right: 16px; bottom: 16px; padding: 8px 16px; border: 0; border-radius: 20px;
  background: var(--text); color: var(--page); font-weight: 600;
}
.outline {
  border-radius: 4px; outline: 2px solid var(--accent); outline-offset: 3px; pointer-events: none;
  background: #6366f124;
}
.panel {
  right: 16px; bottom: 62px; display: flex; flex-direction: column; overflow: hidden;
  width: min(400px, 100vw - 32px); max-height: min(620px, 100vh - 78px);
  border: 1px solid var(--line); border-radius: 12px; background: var(--page);
  box-shadow: 0 12px 40px #0003; overflow-wrap: anywhere;
}
@media (max-width: 600px) { .panel { max-height: 55vh; } }
.filters { display: flex; gap: 8px; padding: 10px 14px; background: var(--well); }
.filters input { flex: 1; min-width: 0; }
.scroller { overflow: auto; overscroll-behavior: contain; }
footer, header { display: flex; align-items: center; gap: 8px; }
footer { justify-content: space-between; padding: 10px 14px; }

.row { padding: 8px 14px 12px; border-bottom: 1px solid var(--line); }
.row:hover, .row:focus-within { background: var(--well); }
.name { padding: 0; border: 0; background: none; font-weight: 600; text-align: left; }
header small, .badge, .load { flex: none; }
.badge {
  margin-left: auto; padding: 0 8px; border: 1px solid; border-radius: 10px;
  color: var(--quiet); font-size: 12px;
}
.loading { color: var(--loading); }
.ready, .met > small { color: var(--ready); }
.error { color: var(--error); }
.reason:not(:empty) { margin-block: 2px 4px; }
.word { display: inline-block; max-width: 100%; }
.diagnosis { margin-block: 4px; padding-left: 8px; border-left: 3px solid var(--loading); }
.tree ul { margin-left: 4px; padding-left: 14px; border-left: 1px solid var(--line); }
.tree li::before {
  content: ''; display: inline-block; width: 9px; height: 9px; margin-right: 7px; box-sizing: border-box;
  border: 1.5px solid var(--quiet); border-radius: 50%;
}
.tree .met::before { border-color: var(--ready); background: var(--ready); }
.bar { position: relative; height: 6px; margin-top: 8px; border-radius: 3px; background: var(--line); }
.bar i { position: absolute; min-width: 3px; height: 100%; border-radius: 3px; }
.bar .download { top: 1px; height: 4px; }
.wait { background: var(--loading); }
.download { background: var(--accent); }
.legend {
  display: flex; justify-content: space-between; padding: 4px 14px; border-bottom: 1px solid var(--line);
  color: var(--quiet); font-size: 12px;
}
.key i { display: inline-block; width: 14px; height: 6px; margin-right: 5px; border-radius: 3px; }
.steps { margin-top: 4px; }
`;

export const addStyles = (shadow: ShadowRoot) => {
  // A CSP lets a constructed sheet through, where it would refuse a style element.
  if (Array.isArray(shadow.adoptedStyleSheets)) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  } else {
    // Safari before 16.4 has no such sheets.
    const nonce = document.currentScript?.nonce ?? '';
    shadow.append(create('style', { nonce }, STYLES));
  }
};
