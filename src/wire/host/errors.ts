/** A request that the host turns down. Its message goes to the client. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers?: Record<string, string>,
  ) {
    super(`Bide: ${message}`);
  }
}

/** A fault in a component that the host itself has found. Its message holds no data. */
export class Mistake extends Error {
  constructor(message: string) {
    super(`Bide: ${message}`);
  }
}

export function refuseUnless(holds: unknown, status: number, message: string): asserts holds {
  if (!holds) throw new Refusal(status, message);
}
