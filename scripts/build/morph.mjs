export const MORPH = '@alpinejs/morph/src/morph.js';

// What the wire client never reaches, since it pairs children and copies `@` attributes itself.
const UNUSED = [
  'isIf(currentTo) && isIf(currentFrom)',
  'context.lookahead && !currentFrom.isEqualNode(currentTo)',
  'parent instanceof Block',
  /(?<=if \()context\.skipUntilCondition(?=\))/g,
  /shouldSkip\(context\.(adding|removing), \w+\)/g,
  /context\.(added|removed)\(\w+\)/g,
  // It would replace `setAttribute` for the whole page.
  /monkeyPatchDomSetAttributeToAllowAtSymbols\(\)(?=;)/g,
];

/** Turns those parts of Alpine's morph into `false`, so that they are left out. */
export const leanMorph = () => ({
  name: 'lean-morph',
  transform(code, id) {
    if (!id.endsWith(MORPH)) return null;
    const lean = UNUSED.reduce((before, part) => {
      const after = before.replaceAll(part, 'false');
      return after === before ? this.error(`${MORPH} no longer has ${part}`) : after;
    }, code);
    // In a script, a function declared in a block would land on `window`.
    const arrows = lean.replace(/^(export )?function (\w+)(\(.*\)) \{$/gm, '$1const $2 = $3 => {');
    return { code: arrows, map: { mappings: '' } };
  },
});
