/** Lets the page answer between two parts of a long job. Office restarts an add-in that is silent for 5 seconds. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
