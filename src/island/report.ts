/** Logs an error beside the node that it is about. */
export const report = (error: unknown, element: Node) => console.error(error, element);
