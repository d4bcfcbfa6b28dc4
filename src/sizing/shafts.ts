// A shaft with its key, its bearings and the places of its wheels, which must all suit one diameter.
import { LOAD_LINES, loadCell } from "../worksheets/elements/shaft/load-table";
import type { Section } from "../worksheets/model/rows";
import { bearingsFor, keyLengths, shaftSizes } from "./stock";
import { checksIn, range, roundedUp, type Trial } from "./trial";

/** Between a hub and its bearing, for a guard and a spanner. */
const GAP = 10;
const NEAR_SIZES = 4;

/** Each wheel stays on its side, as close to its bearing as there is room for. */
function placeWheels(trial: Trial, prefix: string): void {
  const at = (name: string) => trial.number(prefix + name);
  const [left, right] = [Math.min(at("support_a"), at("support_b")), Math.max(at("support_a"), at("support_b"))];
  for (const weight of ["wheel_weight", "out_wheel_weight"].filter((name) => trial.isFree(prefix + name)))
    trial.put({ [weight]: at(`${weight}.suggestion`) || 0 }, prefix);
  for (const line of range(0, LOAD_LINES - 1)) {
    const name = loadCell(line, "position");
    if (!trial.isFree(prefix + name) || (at(name) > left && at(name) < right)) continue;
    const roomCheck = trial.checks.find((check) => check.name === `${prefix}check_load${line + 1}_room`);
    // A wheel that is not there takes no length of shaft.
    if (roomCheck && !trial.counts(roomCheck)) {
      trial.put({ [name]: left }, prefix);
      continue;
    }
    const hub = (1.25 * at("shaft_diameter") + (at("bearing_width") || 0)) / 2;
    const room = roundedUp(Math.max(at(`check_load${line + 1}_room.limit`) || 0, hub) + GAP, 5);
    trial.put({ [name]: at(name) <= left ? left - room : right + room }, prefix);
  }
}

export function sizeKey(trial: Trial, key: Section): boolean {
  const { prefix = "" } = key;
  const diameter = () => trial.number(`${prefix}key_shaft`);
  const steps = () => keyLengths().filter((length) => length >= 0.5 * diameter() && length <= 3 * diameter());
  return trial.climb({ name: `${prefix}key_length`, steps }, checksIn(key));
}

export function sizeBearing(trial: Trial, bearing: Section, andThen = () => {}): boolean {
  const name = `${bearing.prefix ?? ""}bearing`;
  const steps = () => bearingsFor(String(trial.number(`${bearing.prefix ?? ""}seat`)));
  return trial.climb({ name, steps, take: (step) => (trial.put({ [name]: step }), andThen()) }, checksIn(bearing));
}

export function sizeShaft(trial: Trial, shaft: Section): boolean {
  const { prefix = "" } = shaft;
  const [stiffness, key, bearing] = ["stiffness", "key", "bearing"].map((kind) =>
    trial.template.sections.find((section) => section.kind === kind && (section.prefix ?? "") === prefix),
  );
  const name = `${prefix}shaft_diameter`;
  const own = checksIn(shaft, stiffness);
  // Twist needs no loads, so it is by far the quickest way to turn a size down.
  own.sort((a, b) => Number(b.name.endsWith("check_twist")) - Number(a.name.endsWith("check_twist")));
  const [quickest, all] = [own.slice(0, 1), [...own, ...checksIn(key, bearing)]];
  const bore = trial.number(`${prefix}shaft_bore_own`) || 0;

  trial.put({ own_weight: "yes" }, prefix);

  function take(diameter: unknown): void {
    trial.put({ [name]: Number(diameter) });
    const [first] = bearingsFor(String(trial.number(name)));
    if (bearing && first) trial.put({ bearing: first }, prefix);
    if (!trial.settling && trial.failing(quickest)) return;
    if (bearing) placeWheels(trial, prefix);
    if (!trial.settling && trial.failing(own)) return;
    if (key) sizeKey(trial, key);
    if (bearing) sizeBearing(trial, bearing, () => placeWheels(trial, prefix));
  }
  const steps = () => shaftSizes().filter((size) => size > bore);
  const sized = trial.withoutSettling(() => trial.climb({ name, steps, take }, all));
  if (sized || !trial.settling) return sized;
  // The nearest miss is among the least sizes that are sound themselves, or else it is the largest.
  const sizes = trial.options(name, steps());
  const sound = sizes.filter((size) => (trial.put({ [name]: size }), !trial.failing(own)));
  trial.settle(sound.length > 0 ? sound.slice(0, NEAR_SIZES) : sizes.slice(-1), take, all);
  return false;
}
