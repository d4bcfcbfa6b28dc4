import { STOCK_PULLEYS } from "../../tables/data/stock";
import { findGroove } from "./parts";

/** A shop names a pulley by its outside diameter. Every calculation takes the pitch diameter, which is less. */
export function stockPulleys(section: string): { readonly pitch: number; readonly common: boolean }[] {
  const above = findGroove(section).abovePitch ?? 0;
  return STOCK_PULLEYS.rows.map(({ outer, availability }) => ({
    pitch: outer - 2 * above,
    common: availability.en === "common",
  }));
}
