// A shaft with its key, its bearings and the places of its wheels, which must all suit one diameter.
import type { Bearings } from "../worksheets/elements/bearing/section";
import type { Key } from "../worksheets/elements/key/section";
import type { Shaft } from "../worksheets/machines/machine";
import { roundedUp } from "../worksheets/model/chooser";
import type { Preset } from "../worksheets/model/rows";
import { Trial } from "./trial";

/** Between a hub and its bearing, for a guard and a spanner. */
const GAP = 10;
const NEAR_SIZES = 4;

/** Each wheel stays on its side, as close to its bearing as there is room for. */
function placeWheels(trial: Trial, { rows, mounts, bearings }: Shaft): void {
  const supports = [trial.number(rows.supportA), trial.number(rows.supportB)];
  const [left, right] = [Math.min(...supports), Math.max(...supports)];
  for (const { wheel } of mounts)
    if (wheel?.weight) trial.put(wheel.weight, Number(trial.suggestion(wheel.weight)) || 0);
  for (const {
    rows: { position },
    room,
  } of mounts) {
    const at = trial.number(position);
    if (!room || !trial.isFree(position) || (at > left && at < right)) continue;
    const hub = (1.25 * trial.number(rows.diameter) + ((bearings?.width && trial.number(bearings.width)) || 0)) / 2;
    const distance = roundedUp(Math.max(trial.limitOf(room) || 0, hub) + GAP, 5);
    // A wheel that is not there has no verdict, and takes no length of shaft.
    trial.put(position, !trial.verdictOf(room) ? left : at <= left ? left - distance : right + distance);
  }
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
  const take = (size: Preset) => (trial.put(rows.designation, size), andThen());
  return trial.climb({ row: rows.designation, sizes, take }, trial.checksOf(section));
}

export function sizeShaft(trial: Trial, shaft: Shaft): boolean {
  const { rows, key, bearings } = shaft;
  const ofBar = trial.checksOf(...shaft.sections);
  const quickest = ofBar.filter(({ about }) => about === "torque alone");
  const own = [...new Set([...quickest, ...ofBar])];
  const all = [...own, ...[key, bearings].flatMap((part) => (part ? trial.checksOf(part.section) : []))];
  const bore = trial.number(rows.typedBore) || 0;
  trial.put(rows.countsOwnWeight, "yes");

  function take(diameter: Preset): void {
    trial.put(rows.diameter, diameter);
    const [first] = trial.stock.bearings(trial.number(rows.diameter));
    if (bearings && first) trial.put(bearings.rows.designation, first);
    if (!trial.settling && trial.failing(quickest)) return;
    placeWheels(trial, shaft);
    if (!trial.settling && trial.failing(own)) return;
    if (key) sizeKey(trial, key);
    if (bearings) sizeBearings(trial, bearings, () => placeWheels(trial, shaft));
  }
  const sizes = () => trial.stock.bars().filter((size) => size > bore);
  const sized = trial.withoutSettling(() => trial.climb({ row: rows.diameter, sizes, take }, all));
  if (sized || !trial.settling) return sized;
  // The nearest miss is among the least sizes that are sound themselves, or else it is the largest.
  const options = trial.options(rows.diameter, sizes());
  const sound = options.filter((size) => (trial.put(rows.diameter, size), !trial.failing(own)));
  trial.settle(sound.length > 0 ? sound.slice(0, NEAR_SIZES) : options.slice(-1), take, all);
  return false;
}
