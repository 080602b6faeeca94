export { build, type BuildOptions, type BuildResult, type BuiltPage } from '../static/build.js';
export { renderPage } from '../static/render/render-page.js';
export type { Page, PageWidget, RenderedPage } from '../static/render/types.js';
export { serializeScript, type ScriptFunction } from '../static/serialize.js';
