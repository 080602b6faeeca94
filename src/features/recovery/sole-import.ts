// A retry under another URL takes the place of a loader function. That is safe only if the loader
// does nothing but import that very file, which its source can show.

/** What a loader imports. */
export interface SoleImport {
  /** The specifier, or the end of it if the rest depends on a variable. */
  specifier: string;
  isWhole: boolean;
  /** The export that the loader takes, if it takes one. */
  pick?: string;
}

const COMMENTS_AND_SPACE = /\/\*.*?\*\/|\s/gs;
const PARAMETER = /^(?:async)?(?:function\w*)?\(?(\w*)/;
const RETURNED = /(?:=>|return)(?:await)?import\(([^()]*)\)[,;})]/;
const PICKED_BY_THEN = /\.then\(\(?(\w+)\)?=>\1\.(\w+)\)/;
const PICKED_BY_AWAIT = /\((awaitimport\([^()]*\))\)\.(\w+)/;
const DOES_MORE = /\.(then|catch)\(|await(?!import\()|import\(.*import\(/;
const LITERAL = /^(['"`])(.*)\1$/;
const UNKNOWN = '\0';

/** Works out `'/a/' + name` and `/a/${name}`, where `name` is the loader's parameter. */
const evaluate = (code: string, valueOf: (variable: string) => string) =>
  code
    .split('+')
    .map((part) => {
      const text = LITERAL.exec(part)?.[2];
      return (
        text?.replace(/\$\{(.*?)\}/g, (_, variable: string) => valueOf(variable)) ?? valueOf(part)
      );
    })
    .join('');

/** Reads a loader that is called with `name`. Undefined if it does more than import one file. */
export const soleImportOf = (loader: object, name: string): SoleImport | undefined => {
  const whole = `${String(loader).replace(COMMENTS_AND_SPACE, '')};`;
  const pick = (PICKED_BY_THEN.exec(whole) ?? PICKED_BY_AWAIT.exec(whole))?.[2];
  const code = whole.replace(PICKED_BY_THEN, '').replace(PICKED_BY_AWAIT, '$1');
  const [, argument] = RETURNED.exec(code) ?? [];
  if (!argument || DOES_MORE.test(code)) return undefined;

  const [, parameter] = PARAMETER.exec(code) ?? [];
  const parts = evaluate(argument, (each) => (each === parameter ? name : UNKNOWN)).split(UNKNOWN);
  return { specifier: parts.at(-1) ?? '', isWhole: parts.length === 1, pick };
};
