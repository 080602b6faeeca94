/** Says that a trigger or an expression is met, with the event that met it if there is one. */
export type Fire = (event?: Event) => void;

/** One trigger in an expression, such as `visible(200px)`. */
export interface Condition {
  /** The trigger's name in lower case. */
  readonly name: string;
  /** The text between the brackets, trimmed and unquoted. Empty when there is none. */
  readonly argument: string;
}

/** Two or more strategies joined by one operator. */
export interface Combination {
  readonly operator: '||' | 'then' | '&&';
  readonly operands: readonly Strategy[];
}

/** A parsed expression: plain data that survives `JSON.stringify`. */
export type Strategy = Condition | Combination;

/** What `parse` throws for a bad expression. */
export interface StrategyError extends Error {
  expression: string;
  /** Where the fault is, counted from 0. */
  position: number;
  expected: string;
}

/** What a trigger takes between its brackets. */
export interface Signature {
  /** The arguments that it accepts. The text is empty if none is given. Default: any. */
  accepts?: RegExp;
}

/** The names that an expression may use. */
export type Vocabulary = ReadonlyMap<string, Signature>;
