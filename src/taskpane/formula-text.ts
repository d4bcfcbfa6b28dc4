import type { Cell } from "../functions/declaration";

export const literal = (cell: Cell): string =>
  typeof cell === "number" ? String(cell) : `"${cell.replaceAll('"', '""')}"`;

/** In en-US syntax. An empty argument is left out. */
export const formulaOf = (name: string, args: readonly string[]): string =>
  `=${name}(${args.join(", ").replace(/(, )+$/, "")})`;
