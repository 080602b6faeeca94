import { tokensOf } from '../core/language/tokens.js';
import type { Diagnosis } from './types.js';

// An expression with any of these was never async-alpine's.
const BIDE_ONLY = /(^|[&|(]\s*)(hover|interaction|timer|load|save-data)\b|\sthen\s/i;

/** async-alpine reads from left to right. That differs from Bide where `&&` follows `||`. */
export const diagnosePrecedence = (expression: string): Diagnosis[] => {
  if (BIDE_ONLY.test(expression)) return [];
  // For each open bracket, whether an `||` has stood directly in it.
  const levels = [false];
  for (const { 0: token, index } of tokensOf(expression)) {
    if (token === '(') levels.push(false);
    else if (token === ')') levels.pop();
    else if (token === '||') levels[levels.length - 1] = true;
    else if ((token === '&&' || token === '|') && levels.at(-1)) {
      const message =
        'Bide reads a || b && c as a || (b && c), but async-alpine read it as (a || b) && c';
      return [
        {
          severity: 'warning',
          position: index,
          message,
          fix: 'Add brackets to say which you mean.',
        },
      ];
    }
  }
  return [];
};
