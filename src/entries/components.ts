export {
  AlpineComponent,
  type AlpineComponentProps,
} from '../static/components/alpine-component.js';
export { Dynamic, type DynamicProps } from '../static/components/dynamic.js';
export { Preload, type PreloadProps } from '../static/components/preload.js';
export { Script, type ScriptProps } from '../static/components/script.js';
export {
  WidgetPlaceholder,
  type WidgetPlaceholderProps,
} from '../static/components/widget-placeholder.js';
export type { GDom } from '../gdom/install.js';
