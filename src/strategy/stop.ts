/** Releases whatever was started. */
export type Stop = () => void;

export type Stops = (Stop | void)[];

/** Calls each stop once and leaves the list empty. */
export const stopAll = (stops: Stops) => stops.splice(0).forEach((stop) => stop?.());
