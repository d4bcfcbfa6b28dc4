// Inputs, results and checks. Each has hidden cells beside it that turn what is shown into the default unit.
import { toText } from "../../expressions/render";
import { t, type Text } from "../../language";
import { SAME_SIZE } from "../../mechanics/bearing/select";
import { area, quote } from "../../spreadsheet/address";
import type { Entry, Style } from "../../spreadsheet/plan";
import { figure, tidy, withUnit } from "../../units/format";
import { KINDS, type Kind } from "../../units/kinds";
import { splitQuantity } from "../../units/read-quantity";
import { fromSI, toSI } from "../../units/units";
import { COLUMN, VERDICTS, type Role } from "../format";
import { NONE, type Check, type Input, type Labelled, type Preset, type Result } from "../template";
import type { UnitChoice } from "../unit-systems";
import type { Canvas } from "./canvas";
import { equationOf, spell, type Scope, type UnitCells } from "./formulas";
import type { Lists } from "./lists";
import { NUMBER_FORMATS, styled, STYLES } from "./styles";

export interface Context extends Scope {
  readonly canvas: Canvas;
  readonly lists: Lists;
  readonly unitFor: (kind: Kind, choice?: UnitChoice) => string;
  /** The warnings that inputs may show, to be coloured. */
  readonly warnings: Set<string>;
}

export const formula = (text: string): Entry => ({ formula: `=${text}` });

export function tag(canvas: Canvas, role: Role, { name = "", symbol = "", kind, when }: Partial<Labelled> = {}): void {
  const text = [role, name, symbol, kind ?? ""].join("|");
  canvas.put(COLUMN.fence, " ");
  canvas.put(COLUMN.tag, when ? formula(`IFERROR(IF(${when}, ${quote(text)}, ""), ${quote(text)})`) : text);
}

/** A preset in the unit that its cell is read in. All digits are kept, so every unit system gives the same machine. */
export function presetIn(preset: Preset, kind: Kind, unit: string): number | null {
  const typed =
    typeof preset === "string" ? splitQuantity(preset) : preset === null ? undefined : { number: preset, unit: "" };
  return typed ? tidy(fromSI(toSI(typed.number, kind, typed.unit || undefined), kind, unit)) : null;
}

/** A short figure is shown as typed; a converted one is rounded for the eye. */
export const inputStyle = (value: Entry, digits: Labelled["digits"]): Style =>
  typeof value === "number" && Number(figure(value, 6)) !== value
    ? styled(STYLES.input, { numberFormat: NUMBER_FORMATS[value < 0 ? "signed" : (digits ?? "usual")] })
    : STYLES.input;

const valueStyle = ({ digits, kind }: Labelled, base: Style = STYLES.value) =>
  kind === "text" ? base : styled(base, { numberFormat: NUMBER_FORMATS[digits ?? "usual"] });

/** The label, symbol and unit. Returns the unit's cells where it can be changed. */
function begin(row: Input | Result | Check, context: Context, look: Style = {}): { unit: string; cells?: UnitCells } {
  const { canvas, lists } = context;
  // A check that is not made is still reported as such.
  tag(canvas, row.role, row.role === "check" ? { ...row, when: undefined } : row);
  canvas.label(row.label, styled(STYLES.label, look));
  canvas.put(
    COLUMN.symbol,
    row.symbol ? toText([{ type: "name", name: row.symbol }]) : null,
    styled(STYLES.symbol, { fill: look.fill }),
  );
  const unit = row.kind === "text" ? "" : context.unitFor(row.kind, row.units);
  // A word takes the unit's place too.
  if (row.role !== "input" || row.kind !== "text")
    canvas.put(COLUMN.unit, unit || (row.fixedUnit ?? null), styled(STYLES.unit, { fill: look.fill }));
  // Temperature scales do not share a zero, so a factor cannot convert them.
  if (row.kind === "text" || row.kind === "temperature" || !KINDS[row.kind].unit) return { unit };
  const list = lists.units(row.kind, area(canvas.row, COLUMN.unit));
  canvas.put(COLUMN.factor, formula(`VLOOKUP(${canvas.at(COLUMN.unit)}, ${list}, 2, FALSE)`));
  return { unit, cells: { unit: canvas.at(COLUMN.unit), factor: canvas.at(COLUMN.factor) } };
}

function carryName(canvas: Canvas, name: string, text: string): void {
  canvas.put(COLUMN.named, formula(text));
  canvas.name(name, COLUMN.named);
}

export type Rule = Pick<Input, "allow" | "min" | "max" | "digits" | "kind">;
export const largestOf = ({ max, kind }: Rule): number | undefined => max ?? (kind === "fraction" ? 1 : undefined);

export const ownRule = ({ kind, min, max, zero }: Result): Rule => ({
  kind,
  min,
  max,
  allow: zero ? "zero" : undefined,
});

/** A typed number in the default unit, and an error for anything else: a blank must never count as zero. */
function guarded(cell: string, cells: UnitCells | undefined, rule: Rule): string {
  const [value, max] = [cells ? `${cell}*${cells.factor}` : cell, largestOf(rule)];
  const tests = [
    ...(rule.allow === "any" ? [] : [`${cell}${rule.allow === "zero" ? ">=" : ">"}0`]),
    ...(rule.min === undefined ? [] : [`${value}>=${rule.min}`]),
    ...(max === undefined ? [] : [`${value}<=${max}`]),
    ...(rule.digits === "whole" ? [`${cell}=INT(${cell})`] : []),
  ];
  const valid = tests.length > 1 ? `AND(${tests.join(", ")})` : tests.join();
  return `IF(ISNUMBER(${cell}), ${valid ? `IF(${valid}, ${value}, NA())` : value}, NA())`;
}

export function wanted(row: Rule & Pick<Input, "options" | "open">): Text {
  if (row.kind === "text")
    return row.options && !row.open ? t("Pick from the list", "Pilih dari daftar") : t("Fill this in", "Harus diisi");
  const max = largestOf(row);
  if (row.digits === "whole") return t("Enter a whole number", "Isi bilangan bulat");
  if (row.allow === "any") return t("Enter a number", "Isi dengan angka");
  const [from, unit] = [row.min ?? 0, KINDS[row.kind].unit];
  const to = max === undefined ? "" : withUnit(String(max), unit);
  if (to) return t(`Enter a number, ${from} to ${to}`, `Isi angka, ${from} sampai ${to}`);
  return row.allow
    ? t("Enter 0 or more", "Isi angka 0 atau lebih")
    : t("Enter a number above 0", "Isi angka di atas 0");
}

export function writeInput(row: Input, context: Context): void {
  const { canvas, lists, language } = context;
  const { unit, cells } = begin(row, context);
  const cell = canvas.at(COLUMN.value);
  let read: string;
  if (row.kind === "text") {
    const words = row.options?.find(({ en }) => en === row.preset)?.[language] ?? row.preset;
    canvas.put(
      COLUMN.value,
      words === null ? null : String(words),
      styled(STYLES.input, { numberFormat: "@", wrap: true }),
      2,
    );
    for (const option of row.options ?? []) canvas.fit(option[language], COLUMN.value, 2, STYLES.input);
    const list = row.options && lists.words(row.name, row.options, area(canvas.row, COLUMN.value), row.open);
    read = list && !row.open ? `VLOOKUP(${cell}, ${list}, 2, FALSE)` : cell;
    if (!row.optional) read = `IF(${cell}="", NA(), ${read})`;
  } else {
    const value = presetIn(row.preset, row.kind, unit);
    canvas.put(COLUMN.value, value, inputStyle(value, row.digits));
    read = guarded(cell, cells, row);
  }
  carryName(canvas, row.name, row.optional ? `IF(${cell}="", "", ${read})` : read);

  const [warning, note] = [
    wanted(row)[language],
    (row.suggestion ? t("Suggested:", "Saran:") : row.note)?.[language] ?? "",
  ];
  const span = row.suggestion ? 2 : 3;
  context.warnings.add(warning);
  canvas.put(
    COLUMN.note,
    formula(`IF(ISERROR(${row.name}), ${quote(warning)}, ${quote(note)})`),
    row.suggestion ? styled(STYLES.note, { align: "right" }) : STYLES.note,
    span,
  );
  canvas.fit(note, COLUMN.note, span, STYLES.note);
  if (row.suggestion)
    canvas.put(
      COLUMN.aside,
      formula(`IFERROR(${spell(row.suggestion, cells)}, ${quote(NONE)})`),
      valueStyle(row, styled(STYLES.value, { italic: true })),
    );
}

export function writeResult(row: Result, context: Context): void {
  const { canvas, language } = context;
  const { unit, cells } = begin(row, context);
  const [cell, own] = [canvas.at(COLUMN.value), `${row.name}_own`];

  if (row.own === undefined || row.kind === "text") {
    canvas.put(COLUMN.value, formula(spell(row.formula, cells, row.when)), valueStyle(row));
    const equation = row.note?.[language] ?? equationOf(row.formula, row.symbol, row.kind, context);
    canvas.put(COLUMN.note, equation, STYLES.note, 3);
    if (cells) carryName(canvas, row.name, `IF(ISNUMBER(${cell}), ${cell}*${cells.factor}, ${cell})`);
    else canvas.name(row.name, COLUMN.value);
    return;
  }
  const looked = `IF(${own}="", ${spell(row.formula, cells)}, ${own})`;
  canvas.put(COLUMN.value, formula(spell(looked, undefined, row.when)), valueStyle(row));
  canvas.put(
    COLUMN.note,
    t("from the table, or your own:", "dari tabel, atau nilai sendiri:")[language],
    styled(STYLES.note, { align: "right" }),
    2,
  );
  const value = presetIn(row.own, row.kind, unit);
  canvas.put(COLUMN.aside, value, inputStyle(value, row.digits));
  canvas.name(own, COLUMN.aside);
  carryName(canvas, row.name, `IF(${cell}=${quote(NONE)}, ${cell}, ${guarded(cell, cells, ownRule(row))})`);
}

const TESTS = {
  // Rounded, so that unit conversion cannot fail a part that is exactly at its limit.
  "≥": (value: string, limit: string) => `ROUND(${value}-${limit}, 9)>=0`,
  "≤": (value: string, limit: string) => `ROUND(${value}-${limit}, 9)<=0`,
  "=": (value: string, limit: string) => `ABS(${value}/${limit}-1)<=${SAME_SIZE}`,
};

export function writeCheck(row: Check, context: Context): void {
  const { canvas, language } = context;
  const { cells } = begin(row, context, STYLES.check);
  const [value, limit] = [canvas.at(COLUMN.value), canvas.at(COLUMN.limit)];
  const look = styled(STYLES.value, { fill: STYLES.check.fill });
  const word = (verdict: keyof typeof VERDICTS) => quote(VERDICTS[verdict][language]);
  canvas.put(COLUMN.value, formula(spell(row.value, cells, row.when)), valueStyle(row, look));
  canvas.put(COLUMN.note, row.relation, styled(look, { align: "center" }));
  canvas.put(
    COLUMN.limit,
    formula(spell(row.limit, cells, row.when)),
    valueStyle(row, styled(look, { align: "left" })),
  );
  const compared = `IF(${TESTS[row.relation](value, limit)}, ${word("safe")}, ${word("unsafe")})`;
  const verdict = `IF(OR(ISERROR(${value}), ISERROR(${limit})), ${word("error")}, IF(AND(ISNUMBER(${value}), ISNUMBER(${limit})), ${compared}, ${word("unchecked")}))`;
  canvas.put(COLUMN.aside, formula(verdict), styled(look, { bold: true, align: "center" }));
  canvas.name(row.name, COLUMN.aside);
}
