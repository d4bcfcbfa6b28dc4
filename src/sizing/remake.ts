// Carries a design to another sheet, such as the same duty on another train.
import { same, t, type Text } from "../language";
import { Calculation } from "../worksheets/design/calculation";
import { annotationNames, FIELDS, openingValue, settableRows, valueOf, type Design } from "../worksheets/design/design";
import type { Template } from "../worksheets/machines/template";
import type { Preset, Quantity } from "../worksheets/model/rows";
import { sectionKey } from "../worksheets/model/section";
import { methodOf, sheetNamed, sheetOf, sizeDesignInSteps } from "./sheets";
import { finish, type Steps } from "./steps";

export interface Remade {
  readonly design: Design;
  readonly unfixed: readonly string[];
  readonly leftBehind: readonly Text[];
}

/** These stand in a stage's section, but belong to the duty. */
const OF_ANY_STAGE = ["power", "n_motor", "n_wanted"];

/** What a row is about, where its name alone does not say: a kind of stage, a load on a shaft, or the whole train. */
function homesOf({ name, sections, machine }: Template): Map<string, string> {
  const homes = sections.flatMap((section) =>
    section.rows.flatMap((row): (readonly [string, string])[] => {
      if (row.role === "loads")
        return row.lines.flatMap(({ label, cells }) => cells.map((cell) => [cell.name, label.en] as const));
      return machine.stages.some((stage) => stage.section === sectionKey(section)) && !OF_ANY_STAGE.includes(row.name)
        ? [[row.name, section.kind]]
        : [];
    }),
  );
  return new Map([...homes, ["efficiency", name]]);
}

const isOffered = (row: Quantity, value: Preset) =>
  row.role !== "input" ||
  (value === null ? !!row.optional : !row.options || !!row.open || row.options.some(({ en }) => en === value));

/** The duty and what the user has fixed come along. The other parts are chosen afresh. */
export function* remakeInSteps({ design, unfixed }: Pick<Remade, "design" | "unfixed">, sheet: string): Steps<Remade> {
  if (sheet === design.sheet) return { design, unfixed, leftBehind: [] };
  const [from, to] = [sheetOf(design), sheetNamed(sheet, methodOf(design.values))];
  const [old, rows, oldHomes, homes] = [settableRows(from), settableRows(to), homesOf(from), homesOf(to)];
  const values: Record<string, Preset> = to.method ? { method: to.method } : {};
  const leftBehind: Text[] = [];
  // One load's example, such as its light duty, is no guide to another's.
  const keepsExample = !from.machine.load || !to.machine.load || from.machine.load === to.machine.load;

  for (const row of old.values()) {
    const typed = row.name in design.values && !unfixed.includes(row.name);
    const [value, twin] = [valueOf(row, design.values), rows.get(row.name)];
    const fits = twin?.kind === row.kind && homes.get(row.name) === oldHomes.get(row.name) && isOffered(twin, value);
    const isDuty = keepsExample && row.role === "input" && !row.chosen && twin?.role === "input" && !twin.chosen;
    if (fits && (typed || (isDuty && value !== openingValue(twin)))) values[row.name] = value;
    else if (typed && (value !== openingValue(row) || (row.role === "input" && row.chosen)))
      leftBehind.push(t(`${row.label.en} (${row.name})`, `${row.label.id} (${row.name})`));
  }
  const worked = new Calculation(from, design.values);
  for (const name of Object.values(from.machine.driver?.force ?? {}))
    if (rows.has(name) && !old.has(name) && worked.has(name) && worked.number(name) > 0)
      values[name] = worked.number(name);
  for (const [name, value] of Object.entries(design.values).filter(([each]) => annotationNames(from).includes(each)))
    if (Object.hasOwn(FIELDS, name)) values[name] = value;
    else leftBehind.push(same(`${name}: ${value}`));
  const sized = yield* sizeDesignInSteps({ sheet, values });
  return { design: sized.design, unfixed: sized.chosen, leftBehind };
}

export const remake = (...wish: Parameters<typeof remakeInSteps>): Remade => finish(remakeInSteps(...wish));
