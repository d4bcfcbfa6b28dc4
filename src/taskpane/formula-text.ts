import type { Cell } from "../functions/declaration";
import { quote } from "../spreadsheet/address";

export const literal = (cell: Cell): string => (typeof cell === "number" ? String(cell) : quote(cell));

/** In en-US syntax. An empty argument is left out. */
export const formulaOf = (name: string, args: readonly string[]): string =>
  `=${name}(${args.join(", ").replace(/(, )+$/, "")})`;
