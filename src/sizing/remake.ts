// Carries a design to another sheet, such as the same duty on another train.
import { t, type Text } from "../language";
import { Calculation } from "../worksheets/design/calculation";
import { annotationNames, openingValue, settableRows, valueOf, type Design } from "../worksheets/design/design";
import { placeOf } from "../worksheets/machines/template";
import type { Preset, Quantity } from "../worksheets/model/rows";
import { methodOf, sheetOf, sizeDesignInSteps } from "./sheets";
import { partsOf } from "../worksheets/design/parts";
import { sheetNamed } from "./opening";
import { finish, type Steps } from "./steps";
import { once } from "../units/remembered";
import { unreadableInputs } from "../worksheets/design/unreadable";
import { inBoth } from "../worksheets/model/patterns";
import { placedLabel } from "../worksheets/results/as-text";
import { worksheetOf } from "../worksheets/results/from-calculation";
import { Worksheet } from "../worksheets/results/worksheet";
import { studyOf } from "../worksheets/studies/from-design";
import { placesOn } from "./places";
import { provenanceOf, describesMachine } from "../worksheets/design/provenance";

export interface Remade {
  readonly design: Design;
  readonly unfixed: readonly string[];
  readonly leftBehind: readonly Text[];
}

const isOffered = (row: Quantity, value: Preset) =>
  row.role !== "input" ||
  (value === null ? !!row.optional : !row.options || !!row.open || row.options.some(({ en }) => en === value));

/** A price or a load's label, as the user knows it. */
function annotationLabel({ template, values }: Calculation, name: string, parts: Worksheet["shop"]): Text {
  const { id } = partsOf(template).find(({ price }) => price === name) ?? {};
  const part = parts.find((each) => each.id === id)?.name;
  if (!id) return t(`The label “${values[name]}”`, `Label “${values[name]}”`);
  return t(
    `The price of ${part?.en ?? "a part that is not used"} (${values[name]})`,
    `Harga ${part?.id ?? "komponen yang tidak dipakai"} (${values[name]})`,
  );
}

/** The duty and what the user has typed, under the names that they have on another sheet. No part is chosen yet. */
export function carry({ design, unfixed }: Pick<Remade, "design" | "unfixed">, sheet: string): Omit<Remade, "unfixed"> {
  const [from, to] = [sheetOf(design), sheetNamed(sheet, methodOf(design.values))];
  const [old, rows, places] = [settableRows(from), settableRows(to), placesOn(to, from, design.values)];
  const worked = new Calculation(from, design.values);
  if (to.study && from.name !== to.name)
    return { design: studyOf(sheet, worksheetOf(worked, { units: "si", language: "en" })), leftBehind: [] };
  const values: Record<string, Preset> = to.method ? { method: to.method } : {};
  const leftBehind: Text[] = [];
  const [assumed, texts] = [[] as string[], {} as Record<string, string>];
  const provenance = provenanceOf({ design, unfixed }, worked);
  // One load's example, such as its light duty, is no guide to another's.
  const keepsExample = !from.machine.load || !to.machine.load || from.machine.load === to.machine.load;

  for (const row of old.values()) {
    const { origin, typed: text } = provenance.get(row.name) ?? {};
    const typed =
      origin === "given" ||
      (origin === "measured" && row.name in design.values && !design.assumed?.includes(row.name)) ||
      (design.values[row.name] === null && origin === undefined && openingValue(row) !== null);
    const [value, twin] = [valueOf(row, design.values), rows.get(places.get(row.name) ?? "")];
    const fits = twin?.kind === row.kind && isOffered(twin, value);
    const isDuty =
      keepsExample &&
      origin === "assumed" &&
      value !== null &&
      describesMachine(row) &&
      twin?.role === "input" &&
      !twin.chosen &&
      !twin.follows;
    if (fits && (typed || (isDuty && value !== openingValue(twin)))) {
      values[twin.name] = value;
      if (!typed) assumed.push(twin.name);
      if (text) texts[twin.name] = text;
    } else if (typed && (value !== openingValue(row) || (row.role === "input" && row.chosen)))
      leftBehind.push(inBoth((language) => placedLabel({ ...row, place: placeOf(from, row.name) }, language)));
  }
  for (const name of Object.values(from.machine.driver?.force ?? {}))
    if (rows.has(name) && !old.has(name) && worked.has(name) && worked.number(name) > 0)
      values[name] = worked.number(name);
  const parts = once(() => worksheetOf(worked, { units: "si", language: "en" }).shop);
  for (const name of annotationNames(from)) {
    const [value = null, place] = [design.values[name], places.get(name)];
    if (value !== null && place) values[place] = value;
    else if (value !== null) leftBehind.push(annotationLabel(worked, name, parts()));
  }
  return { design: { sheet, values, assumed, typed: texts }, leftBehind };
}

/** What has a place comes along. The other parts are chosen afresh. */
export function* remakeInSteps(source: Pick<Remade, "design" | "unfixed">, sheet: string): Steps<Remade> {
  if (sheet === source.design.sheet) return { design: source.design, unfixed: source.unfixed, leftBehind: [] };
  const { design, leftBehind } = carry(source, sheet);
  // A design with an input that cannot be read still moves, so that it can be corrected there.
  if (unreadableInputs(new Calculation(sheetOf(design), design.values)).length > 0)
    return { design, unfixed: [], leftBehind };
  const sized = yield* sizeDesignInSteps(design);
  return { design: sized.design, unfixed: sized.chosen, leftBehind };
}

export const remake = (...wish: Parameters<typeof remakeInSteps>): Remade => finish(remakeInSteps(...wish));
