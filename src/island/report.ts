export const report = (error: unknown, element: Element) => console.error(error, element);
