import type { Binder } from './binder-types.js';
import type { Configuration, CustomDsl } from './configuration.js';
import type { InitArguments, Logger, Resolver } from './types.js';

const consoleLogger = (category: string) =>
  Object.fromEntries(
    (['debug', 'info', 'warn', 'error'] as const).map((level) => [
      level,
      (...parts: unknown[]) => console[level](`[${category}]`, ...parts),
    ]),
  ) as Logger;

/** The way to get what a DSL string stands for. Undefined if it is not one. */
export const dslOf = (
  dsl: string,
  initArguments: InitArguments | undefined,
  { namespaces, logBoxConfig = consoleLogger }: Configuration,
  binder: Binder,
): ((resolver: Resolver) => unknown) | undefined => {
  const builtIn: [RegExp, CustomDsl][] = [
    [/^id:/, (name, resolver) => resolver.getInstance(name, initArguments)],
    [
      /^provider:/,
      (name, resolver) => ({ get: (given?: InitArguments) => resolver.getInstance(name, given) }),
    ],
    [
      /^logbox:logger:/,
      (category) => (typeof logBoxConfig === 'function' ? logBoxConfig(category) : logBoxConfig),
    ],
    [/^coldbox:(fwS|s)etting:/, (name) => binder.getProperty(name)],
  ];
  const [namespace = '', ...rest] = dsl.split(':');
  const custom = namespaces.get(namespace);
  if (custom) return (resolver) => custom(rest.join(':'), resolver);
  const [prefix, build] = builtIn.find(([each]) => each.test(dsl)) ?? [];
  return prefix && ((resolver) => build?.(dsl.replace(prefix, ''), resolver));
};
