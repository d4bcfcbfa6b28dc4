// The sizes that a shop stocks, in a sheet's default units.
import { allBearings, type Bearing } from "../mechanics/bearing/catalogue";
import { SAME_SIZE } from "../mechanics/bearing/select";
import { findGroove } from "../mechanics/vbelt/parts";
import { CHAIN_RATING_CONSTANTS } from "../tables/data/chains";
import { COUPLINGS } from "../tables/data/couplings";
import { GEAR_MODULES } from "../tables/data/gears";
import { KEY_LENGTHS } from "../tables/data/keys";
import { REDUCERS } from "../tables/data/reducers";
import { BAR_STOCK, STOCK_PULLEYS } from "../tables/data/stock";
import { MM } from "../units/constants";
import { remembered } from "../units/remembered";
import { once } from "../worksheets/model/common-rows";

export const inMm = (length: number): number => Number((length / MM).toPrecision(10));

/** A shop names a pulley by its outside diameter. A sheet takes the pitch diameter, which is less. */
export const pulleysFor = remembered((section) => {
  const above = findGroove(section).abovePitch ?? 0;
  return STOCK_PULLEYS.rows.map(({ outer, availability }) => ({
    pitch: inMm(outer - 2 * above),
    common: availability.en === "common",
  }));
});

/** No. 41 is a light chain that few shops have. */
export const chains = once(() =>
  CHAIN_RATING_CONSTANTS.rows.map(({ chain }) => chain).filter((chain) => chain !== "41"),
);
export const modules = once(() =>
  GEAR_MODULES.rows
    .filter(({ series }) => series === 1)
    .map(({ module }) => inMm(module))
    .filter((m) => m >= 1 && m <= 16),
);
export const couplings = once(() => COUPLINGS.rows.map(({ coupling }) => coupling));
export const keyLengths = once(() => KEY_LENGTHS.rows.map(({ length }) => inMm(length)));
export const reducerRatios = once(() => [...new Set(REDUCERS.rows.map(({ ratio }) => ratio))].sort((a, b) => a - b));
export const reducersWith = (ratio: number): string[] =>
  REDUCERS.rows.filter((row) => row.ratio === ratio).map(({ reducer }) => reducer);

/** Pillow blocks and the common ball series first; rollers only where those will not do. */
const SERIES = [/^UCP2/, /^62\d\d$/, /^63\d\d$/, /^302/, /^222/, /^303/, /^223/];

export const bearingsFor = remembered((seat) => {
  const rank = ({ name }: Bearing) => SERIES.findIndex((series) => series.test(name));
  return allBearings()
    .filter((bearing) => rank(bearing) >= 0 && Math.abs(inMm(bearing.bore) / Number(seat) - 1) <= SAME_SIZE)
    .sort((a, b) => rank(a) - rank(b) || a.C - b.C)
    .map(({ name }) => name);
});

/** Metric bar that takes a pillow block or a ball bearing as it is. Past the bar list, a shaft is turned from a billet. */
export const shaftSizes = once(() => [
  ...BAR_STOCK.rows
    .filter(({ series }) => series === "mm")
    .map(({ diameter }) => inMm(diameter))
    .filter((d) => d >= 12 && bearingsFor(String(d)).length > 0),
  ...[110, 120, 130, 140, 150, 160, 180, 200],
]);
