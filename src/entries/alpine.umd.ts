import { install } from '../alpine/install.js';

declare const window: { Alpine: object };

document.addEventListener('alpine:init', () => install(window.Alpine));
