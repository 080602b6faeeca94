import Bide = require('bide');
import plugin = require('bide/alpine');

plugin({});
plugin.default({});
export const tree: Bide.Strategy = Bide.parse('idle');
