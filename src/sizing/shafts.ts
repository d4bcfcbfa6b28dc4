// A shaft with its key, its bearings and the places of its wheels, which must all suit one diameter.
import { textOf } from "../spreadsheet/plan";
import { THRUST_STOPS, type Bearings } from "../worksheets/elements/bearing/section";
import type { Key } from "../worksheets/elements/key/section";
import { WHEEL_GAP } from "../worksheets/elements/shaft/load-table";
import type { Shaft } from "../worksheets/machines/machine";
import { roundedUp } from "../worksheets/model/chooser";
import type { Preset } from "../worksheets/model/rows";
import { Trial } from "./trial";

const NEAR_MISS = 0.5;
const NEAR_SIZES = 4;

/** Each wheel stands as close to its bearing as there is room for, which its row works out. */
function placeWheels(trial: Trial, { mounts }: Shaft): void {
  for (const { wheel: { weight, overhang } = {} } of mounts) {
    if (weight) trial.put(weight, Number(trial.suggestion(weight)) || 0);
    if (!overhang) continue;
    trial.put(overhang, 0);
    trial.put(overhang, trial.number(overhang) || 0);
  }
}

/** A hand design's wheels do not follow their bearings, so sizing moves them: each stays on its side. */
function moveWheels(trial: Trial, { rows, mounts, bearings }: Shaft): void {
  const supports = [trial.number(rows.supportA), trial.number(rows.supportB)];
  const [left, right] = [Math.min(...supports), Math.max(...supports)];
  for (const {
    rows: { position },
    room,
    wheel,
  } of mounts) {
    const at = trial.number(position);
    if (!room || !bearings || wheel?.overhang || !trial.isFree(position) || (at > left && at < right)) continue;
    const distance = roundedUp((trial.limitOf(room) || trial.number(rows.diameter)) + WHEEL_GAP, 5);
    trial.put(position, at <= left ? left - distance : right + distance);
  }
}

const PIPE_STEEL = "SS400";
const FIRST_PIPE = 60;

/** Sets a diameter, and where sizing may choose a pipe, the bore and the steel that go with it. */
function putDiameter(trial: Trial, { rows }: Shaft, diameter: Preset): void {
  trial.put(rows.diameter, diameter);
  const pipe = trial.stock.pipes().find(({ outer }) => Math.abs(outer - trial.number(rows.diameter)) < 1);
  trial.put(rows.bore, pipe?.bore ?? 0);
  if (trial.number(rows.bore) > 0) trial.put(rows.material, PIPE_STEEL);
}

/** A screw and its reducer are chosen before the shaft, and must not count on a solid bar. */
export function startOnPipe(trial: Trial, shaft: Shaft): void {
  if (trial.isFree(shaft.rows.material) || trial.isFree(shaft.rows.bore))
    putDiameter(
      trial,
      shaft,
      trial.stock.pipes().find(({ outer }) => outer >= Math.max(FIRST_PIPE, trial.number(shaft.rows.typedBore) + 5))
        ?.outer ?? FIRST_PIPE,
    );
}

export function sizeKey(trial: Trial, { rows, section }: Key): boolean {
  const suits = (length: number) => length >= 0.5 * trial.number(rows.shaft) && length <= 3 * trial.number(rows.shaft);
  return trial.climb(
    { row: rows.length, sizes: () => trial.stock.keyLengths().filter(suits) },
    trial.checksOf(section),
  );
}

export function sizeBearings(trial: Trial, { rows, section }: Bearings, andThen = () => {}): boolean {
  const sizes = () => trial.stock.bearings(trial.number(rows.seat));
  function take(size: Preset): void {
    trial.putEach(rows, { designation: size, thrustStop: THRUST_STOPS[0].en });
    if (trial.verdictOf(rows.setScrews) === "unsafe") trial.put(rows.thrustStop, THRUST_STOPS[1].en);
    andThen();
  }
  return trial.climb({ row: rows.designation, sizes, take }, trial.checksOf(section));
}

export function sizeShaft(trial: Trial, shaft: Shaft): boolean {
  const { rows, key, bearings } = shaft;
  const ofBar = trial.checksOf(...shaft.sections);
  const quickest = ofBar.filter(({ about }) => about === "torque alone");
  const own = [...new Set([...quickest, ...ofBar])];
  const all = [...own, ...[key, bearings].flatMap((part) => (part ? trial.checksOf(part.section) : []))];
  const bore = trial.isFree(rows.bore) ? 0 : trial.number(rows.typedBore) || 0;
  const place = () => (placeWheels(trial, shaft), moveWheels(trial, shaft));
  trial.put(rows.countsOwnWeight, "yes");

  function takeEnds(): void {
    const [first] = bearings ? trial.stock.bearings(trial.number(bearings.rows.seat)) : [];
    if (bearings && first) trial.put(bearings.rows.designation, first);
    if (!trial.settling && trial.failing(quickest)) return;
    place();
    // A near miss may yet pass, since a narrower bearing lets the wheels stand closer.
    if (!trial.settling && trial.shortfall(own, NEAR_MISS) >= NEAR_MISS) return;
    if (key) sizeKey(trial, key);
    if (bearings) sizeBearings(trial, bearings, place);
  }
  function take(diameter: Preset): void {
    putDiameter(trial, shaft, diameter);
    const [{ stub }, inside] = [shaft, trial.number(rows.bore)];
    if (!stub || !(inside > 0)) return takeEnds();
    // A stub much thinner than its pipe would need a heavy bush.
    const sizes = () =>
      trial.stock.bars().filter((size) => size <= trial.number(rows.bore) && size >= 0.45 * trial.number(rows.bore));
    trial.climb({ row: stub, sizes, take: (size) => (trial.put(stub, size), takeEnds()) }, all);
  }
  const sizes = () =>
    trial.isFree(rows.bore)
      ? trial.stock.pipes().map(({ outer }) => outer)
      : trial.stock.bars(textOf(trial.value(rows.material))).filter((size) => size > bore);
  const sized = trial.withoutSettling(() => trial.climb({ row: rows.diameter, sizes, take }, all));
  if (sized || !trial.settling) return sized;
  // The nearest miss is among the least sizes that are sound themselves, or else it is the largest.
  const options = trial.options(rows.diameter, sizes());
  const sound = options.filter((size) => (putDiameter(trial, shaft, size), !trial.failing(own)));
  trial.settle(sound.length > 0 ? sound.slice(0, NEAR_SIZES) : options.slice(-1), take, all);
  return false;
}
