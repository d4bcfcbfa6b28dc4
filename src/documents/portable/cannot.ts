/** A call has no native form. */
export class Uncompilable extends Error {}

export function cannot(): never {
  throw new Uncompilable();
}
