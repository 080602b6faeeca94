export { getCookie, setCookie } from './cookies.js';
export { loadDynamicComponent } from './dynamic.js';
export { onVisible } from './on-visible.js';
export { addResourceToBody, loadPackage } from './resources.js';
export { debounce, geById, stall } from './utilities.js';
