/** A mistake on the command line. Its message is printed with a pointer to --help, and the exit code is 2. */
export class UsageError extends Error {}
