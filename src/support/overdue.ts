/** Where an error keeps the promise of what it says is late. Every copy of Bide knows this key. */
const ARRIVAL = /* @__PURE__ */ Symbol.for('bide.arrival');

/** Marks an error as being about something that may yet arrive. If that fails instead, nothing more is heard. */
export const markOverdue = (error: Error, work: Promise<unknown>, url?: string) => {
  const arrival = new Promise((resolve) => work.then(resolve, () => {}));
  return Object.defineProperty(Object.assign(error, url && { url }), ARRIVAL, { value: arrival });
};

/** What an error says is late. Undefined for any other error. */
export const arrivalOf = (error: unknown) =>
  (error as { [ARRIVAL]?: Promise<unknown> } | null | undefined)?.[ARRIVAL];
