// What a sheet keeps, and shows, of where its figures came from.
import { quote } from "../../spreadsheet/address";
import type { Entry } from "../../spreadsheet/plan";
import { describesMachine } from "../design/provenance";
import { ownName } from "../model/formulas";
import type { Quantity } from "../model/rows";
import type { Context } from "./context";
import { checksum, COLUMN } from "./format";

/** `entries` are what the rows' cells open on. A cell that follows is known by its formula's checksum. */
export function putStamps(rows: readonly Quantity[], entries: readonly Entry[], { canvas, stamps }: Context): void {
  const kept = rows.flatMap(({ name }, i) => {
    const [stamp, entry] = [stamps.get(name), entries[i]];
    return stamp
      ? [[name, { ...stamp, sum: typeof entry === "object" && entry ? checksum(entry.formula) : undefined }]]
      : [];
  });
  if (kept.length > 0) canvas.put(COLUMN.stamps, JSON.stringify(Object.fromEntries(kept)));
}

const equal = (name: string, value: string) => `ABS(${name}-${value})<=ABS(${value})/10^9`;

function stillAssumed(row: Quantity, { stamps }: Context): string | undefined {
  const { origin, value, follows } = stamps.get(row.name) ?? {};
  if (row.role === "result") return row.guessed && `AND(${ownName(row.name)}="", ${row.guessed})`;
  if (follows) return row.guessed && `AND(${row.guessed}, ${equal(row.name, `(${row.follows})`)})`;
  if (origin !== "assumed" || !describesMachine(row)) return undefined;
  return typeof value === "number" ? equal(row.name, `(${value})`) : `${row.name}=${quote(value ?? "")}`;
}

/** The condition that a row holds an assumption, which the summary lists too. Nothing where it cannot hold one. */
export function noteAssumption(row: Quantity, context: Context): string | undefined {
  const still = stillAssumed(row, context);
  const test = still && row.measured ? `AND(${still}, NOT(${row.measured}))` : still;
  const counts = row.when ? `${context.canvas.at(COLUMN.counts)}, ` : "";
  const condition = test && `IFERROR(${counts ? `AND(${counts}${test})` : test}, FALSE)`;
  if (condition) context.assumptions.set(row.name, condition);
  return condition;
}
