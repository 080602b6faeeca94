import Alpine from 'alpinejs';
import { start } from 'bide';
import bide from 'bide/alpine';

Alpine.plugin(bide);
Alpine.asyncData('counter', () => import('./counter.js'));
Alpine.start();
start();
