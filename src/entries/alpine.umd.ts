import { plugin } from '../alpine/plugin.js';

declare const window: { Alpine: object };

document.addEventListener('alpine:init', () => plugin(window.Alpine));
