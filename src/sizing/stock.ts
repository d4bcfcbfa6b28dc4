// The sizes that a shop usually stocks.
import { allBearings, type Bearing } from "../mechanics/bearing/catalogue";
import { SAME_SIZE } from "../mechanics/bearing/select";
import { continuousPower } from "../mechanics/engine";
import { listedSections } from "../mechanics/frame/section-name";
import { stockPulleys } from "../mechanics/vbelt/stock-pulleys";
import { THREADS } from "../tables/data/bolts";
import { CHAIN_RATING_CONSTANTS } from "../tables/data/chains";
import { COUPLINGS } from "../tables/data/couplings";
import { GEAR_MODULES } from "../tables/data/gears";
import { KEY_LENGTHS } from "../tables/data/keys";
import { IEC_MOTORS, NEMA_MOTORS, SINGLE_PHASE_MOTORS } from "../tables/data/motors";
import { PIPE_SIZES } from "../tables/data/pipes";
import { ENGINES } from "../tables/data/prime-movers";
import { REDUCERS } from "../tables/data/reducers";
import { BAR_STOCK } from "../tables/data/stock";
import { once, remembered } from "../units/remembered";
import { fromSI } from "../units/units";
import { Calculation } from "../worksheets/design/calculation";
import { SINGLE_PHASE } from "../worksheets/elements/motor/series";
import { inMm, type StockSizes } from "../worksheets/model/chooser";
import { Ref } from "../worksheets/model/reference";

const kW = (power: number) => Number(fromSI(power, "power").toPrecision(10));
const ascending = (sizes: readonly number[]) => [...new Set(sizes)].sort((a, b) => a - b);
/** Smaller three-phase motors are not stocked. */
const SMALLEST_MOTOR = 0.18;
/** Pillow blocks and the common ball series come first. Rollers are for where those will not do. */
const BEARING_SERIES = [/^UCP2/, /^62\d\d$/, /^63\d\d$/, /^302/, /^222/, /^303/, /^223/];

const bearingsFor = remembered((seat) => {
  const rank = ({ name }: Bearing) => BEARING_SERIES.findIndex((series) => series.test(name));
  return allBearings()
    .filter((bearing) => rank(bearing) >= 0 && Math.abs(inMm(bearing.bore) / Number(seat) - 1) <= SAME_SIZE)
    .sort((a, b) => rank(a) - rank(b) || a.C - b.C)
    .map(({ name }) => name);
});

export const USUAL_STOCK: Stock = {
  motors: remembered((series) =>
    (series === SINGLE_PHASE ? SINGLE_PHASE_MOTORS : series === "NEMA" ? NEMA_MOTORS : IEC_MOTORS).rows
      .map(({ power }) => kW(power))
      .filter((power) => power >= SMALLEST_MOTOR),
  ),
  engines: remembered((fuel) =>
    ENGINES.rows
      .filter((row) => row.fuel.en === fuel)
      .sort((a, b) => continuousPower(a) - continuousPower(b))
      .map(({ engine }) => engine),
  ),
  pulleys: remembered((section) => stockPulleys(section).map(({ pitch, common }) => ({ pitch: inMm(pitch), common }))),
  // No. 41 is a light chain that few shops have.
  chains: once(() => CHAIN_RATING_CONSTANTS.rows.map(({ chain }) => chain).filter((chain) => chain !== "41")),
  modules: once(() =>
    GEAR_MODULES.rows
      .filter(({ series }) => series === 1)
      .map(({ module }) => inMm(module))
      .filter((m) => m >= 1 && m <= 16),
  ),
  couplings: once(() => COUPLINGS.rows.map(({ coupling }) => coupling)),
  reducerRatios: once(() => ascending(REDUCERS.rows.map(({ ratio }) => ratio))),
  reducers: (ratio) => REDUCERS.rows.filter((row) => row.ratio === ratio).map(({ reducer }) => reducer),
  // This is the metric bar that takes a bearing as it is. Past the bar list, a shaft is turned from a billet.
  bars: once(() => [
    ...BAR_STOCK.rows
      .filter(({ series }) => series === "mm")
      .map(({ diameter }) => inMm(diameter))
      .filter((d) => d >= 12 && bearingsFor(String(d)).length > 0),
    ...[110, 120, 130, 140, 150, 160, 180, 200],
  ]),
  keyLengths: once(() => KEY_LENGTHS.rows.map(({ length }) => inMm(length))),
  bearings: (seat) => bearingsFor(String(seat)),
  plates: () => [6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 60, 80, 100],
  pipeBores: once(() =>
    ascending(PIPE_SIZES.rows.filter(({ schedule }) => schedule === 40).map(({ bore }) => inMm(bore))),
  ),
  pipes: once(() =>
    PIPE_SIZES.rows
      .filter(({ schedule, outer }) => schedule === 40 && inMm(outer) > 30 && inMm(outer) < 220)
      .map(({ outer, bore }) => ({ outer: inMm(outer), bore: inMm(bore) })),
  ),
  angles: once(() =>
    listedSections("angle")
      .sort((a, b) => a.section.area - b.section.area)
      .map(({ name }) => name),
  ),
  bolts: once(() =>
    THREADS.rows
      .filter(({ firstChoice, diameter }) => firstChoice.en === "yes" && inMm(diameter) >= 6)
      .map(({ size }) => size),
  ),
};

export interface Stock extends StockSizes {
  /** Present for a user's own list: whether a design has a chosen part that is not on it. */
  readonly lacks?: (design: Calculation, isChosen: (row: Ref) => boolean) => boolean;
}
