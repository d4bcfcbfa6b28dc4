// A shaft's table of loads, and the ranges that the functions read it through.
import { same, t, type Text } from "../../../language";
import type { Kind } from "../../../units/kinds";
import { CHOSEN, SIGNED } from "../../model/common-rows";
import { ownName } from "../../model/formulas";
import {
  following,
  given,
  input,
  LOAD_COLUMNS,
  type HiddenRange,
  type LoadColumn,
  type LoadRow,
  type Loads,
  type Row,
} from "../../model/rows";

/** The lines that are the user's. The shaft's own weight follows them. */
export const LOAD_LINES = 6;

export const LOAD_HEADINGS: Readonly<Record<LoadColumn, Text>> = {
  position: t("Position", "Posisi"),
  vertical: t("Vertical ↓", "Vertikal ↓"),
  horizontal: t("Horizontal", "Horizontal"),
  end: t("Spread up to", "Merata sampai"),
  weight: t("Rotating weight", "Berat berputar"),
};

export const loadKind = (column: LoadColumn): Kind => (column === "position" || column === "end" ? "length" : "force");
export const loadCell = (line: number, column: LoadColumn): string => `load${line + 1}_${column}`;

function line(load: LoadRow, n: number): Loads["lines"][number] {
  const labelOf = (column: LoadColumn) => {
    const { en, id } = LOAD_HEADINGS[column];
    return t(
      `${load.label.en || `Load ${n + 1}`}: ${en.toLowerCase()}`,
      `${load.label.id || `Beban ${n + 1}`}: ${id.toLowerCase()}`,
    );
  };
  return {
    name: `load${n + 1}`,
    label: load.label,
    cells: LOAD_COLUMNS.map((column) =>
      given(loadCell(n, column), labelOf(column), "", loadKind(column), load[column] ?? null, {
        ...SIGNED,
        allow: column === "weight" ? "zero" : "any",
        optional: true,
        ...following(load.follows?.[column], load[column]),
        chosen: column === "position" && load.width !== undefined,
      }),
    ),
  };
}

/** Where a load acts, spread or not. */
export function loadCenter(line: number): string {
  const [start, end] = [loadCell(line, "position"), loadCell(line, "end")];
  return `IF(N(${end})=0, ${start}, (${start}+${end})/2)`;
}

/** A rotating weight follows the vertical force until it is typed. */
function weightOf(n: number): string[] {
  const [force, weight] = [loadCell(n, "vertical"), loadCell(n, "weight")];
  return [loadCenter(n), `IF(${weight}<>"", ${weight}, IF(${force}="", "", ABS(${force})))`];
}

export const padded = (loads: readonly LoadRow[]): LoadRow[] =>
  Array.from({ length: LOAD_LINES }, (_, n) => loads[n] ?? { label: same("") });

export function loadTable(loads: readonly LoadRow[], jams: boolean): Row[] {
  const range = (name: string, cells: (load: LoadRow, n: number) => string[]): HiddenRange => ({
    role: "range",
    name,
    formulas: loads.map(cells),
  });
  const forces = (n: number, instead: LoadRow["inJam"] = {}) => [
    loadCell(n, "position"),
    instead.vertical ?? loadCell(n, "vertical"),
    instead.horizontal ?? loadCell(n, "horizontal"),
    loadCell(n, "end"),
  ];
  return [
    { role: "loads", lines: loads.map(line) },
    range("loads", (_, n) => forces(n)),
    range("weights", (_, n) => weightOf(n)),
    ...(jams ? [range("jam_loads", ({ inJam }, n) => forces(n, inJam))] : []),
  ];
}

export const [LEFT_SUPPORT, RIGHT_SUPPORT] = ["MIN(support_a, support_b)", "MAX(support_a, support_b)"];
/** In mm between a hub and its bearing, for a guard and a spanner. */
export const WHEEL_GAP = 10;
export const MIDSPAN = "(support_a+support_b)/2";

/** How far a wheel stands outside its bearing, and the position that follows. It never leaves less room than the parts need. */
export function overhung(
  name: string,
  label: Text,
  side: "left" | "right",
  preset: number,
  width: string,
  shaft: string,
  when?: string,
) {
  // A hub is about 1.25 diameters long.
  const least = `5*ROUNDUP(((MAX(${width}, 1.25*${shaft})+MAX(0, bearing_width))/2+${WHEEL_GAP})/5, 0)`;
  return {
    row: input(name, label, "", "length", preset, {
      ...CHOSEN,
      when,
      allow: "zero",
      derived: [
        [`${ownName(name)}<${least}-0.001`, least],
        ["", ownName(name)],
      ],
    }),
    position: side === "left" ? `${LEFT_SUPPORT}-${name}` : `${RIGHT_SUPPORT}+${name}`,
  };
}
