/** The work that a time-out is about, which may yet succeed. Undefined for any other error. */
export const overdueIn = (error: unknown) => {
  const { cause } = Object(error) as Partial<Error>;
  return cause instanceof Promise ? (cause as Promise<unknown>) : undefined;
};
