// Inputs, results and checks. Each has hidden cells beside it that turn what is shown into the default unit.
import { toText } from "../../expressions/render";
import { t } from "../../language";
import { area, quote } from "../../spreadsheet/address";
import type { Entry, Style } from "../../spreadsheet/plan";
import { figure, tidy } from "../../units/format";
import { KINDS, type Kind } from "../../units/kinds";
import { resultFormula, typedName } from "../design/calculation";
import { valueOf } from "../design/design";
import { lookersOf, UNKNOWN_NAME } from "../design/unreadable";
import { NONE, ownName, spell, type Formula } from "../model/formulas";
import { PATTERN_DIGITS } from "../model/patterns";
import { isLookup, type Check, type Input, type Labelled, type Quantity, type Result } from "../model/rows";
import { guarded, HOLDS_TEXT, ruleOf, wantedInCell } from "../model/rules";
import { shownIn } from "../model/unit-systems";
import { remedy, VERDICT_ORDER, verdictFormula, VERDICTS } from "../model/verdicts";
import { inUnit, type UnitCells } from "../results/in-unit";
import { formula } from "./canvas";
import type { Context } from "./context";
import { notesOf } from "./equation-note";
import { checksum, COLUMN, type Role } from "./format";
import { moneyIn } from "./money";
import { putStamps, noteAssumption } from "./provenance";
import { ASSUMED } from "../design/provenance";
import { NUMBER_FORMATS, styled, STYLES } from "./styles";

/** A value in the unit that its cell is read in. All digits are kept, so every unit system gives the same machine. */
export function entryOf(row: Quantity, unit: string, { values, language }: Context, factor?: string): Entry {
  const value = valueOf(row, values);
  if (value === null && row.role === "input" && row.follows)
    return formula(factor ? `(${row.follows})/${factor}` : row.follows);
  if (typeof value === "number" && row.kind !== "text") return tidy(shownIn(value, row.kind, unit));
  const words = row.role === "input" ? row.options?.find(({ en }) => en === value) : undefined;
  return words?.[language] ?? (value === null ? null : String(value));
}

/** A short figure is shown as typed; a converted one is rounded for the eye. */
export const inputStyle = (value: Entry, digits: Labelled["digits"]): Style =>
  digits === "money"
    ? styled(STYLES.input, { numberFormat: NUMBER_FORMATS.money })
    : typeof value === "object" && value !== null
      ? styled(STYLES.input, { italic: true, numberFormat: NUMBER_FORMATS[digits ?? "usual"] })
      : typeof value === "number" && Number(figure(value, 6)) !== value
        ? styled(STYLES.input, { numberFormat: NUMBER_FORMATS[value < 0 ? "signed" : (digits ?? "usual")] })
        : STYLES.input;

const valueStyle = ({ digits, kind }: Labelled, base: Style = STYLES.value) =>
  kind === "text" ? base : styled(base, { numberFormat: NUMBER_FORMATS[digits ?? "usual"] });

/** Temperature scales do not share a zero, so a factor cannot convert them. */
export const hasUnitList = (kind: Kind | "text"): kind is Kind =>
  kind !== "text" && kind !== "temperature" && !!KINDS[kind].unit;

/** A cell's number in the default unit. Text such as "1 HP" brings its own unit. */
export const inDefaultUnit = (cell: string, kind: Kind | "text", factor: string | undefined): string =>
  `IF(${cell}="", "", ${hasUnitList(kind) ? `IF(ISNUMBER(${cell}), ${cell}*${factor}, UNIT_VALUE(${cell}, ${quote(KINDS[kind].unit)}))` : cell})`;

/** A number as text, to a few figures. */
export const rounded = (value: string): string =>
  `ROUND(${value}, ${PATTERN_DIGITS - 1}-INT(LOG10(ABS(${value})+0.000001)))`;

/** Remembers a part that the user has not fixed. */
export function noteAsMade(row: Quantity, { canvas, values, unfixed }: Context): void {
  if (row.role === "input" && row.chosen && (!(row.name in values) || unfixed?.includes(row.name)))
    canvas.put(COLUMN.made, JSON.stringify(valueOf(row, values)));
}

/** The label, symbol and unit. Returns the unit's cells where it can be changed. */
function begin(row: Quantity | Check, context: Context, look: Style = {}): { unit: string; cells?: UnitCells } {
  const { canvas, lists, places, mine } = context;
  places.set(row.name, { row: canvas.row, column: row.role === "check" ? COLUMN.aside : COLUMN.value });
  canvas.label(row.label, styled(STYLES.label, look));
  canvas.put(
    COLUMN.symbol,
    row.symbol ? toText([{ type: "name", name: row.symbol }]) : null,
    styled(STYLES.symbol, { fill: look.fill }),
  );
  if (row.when && row.role !== "check") canvas.put(COLUMN.counts, formula(`IFERROR(${row.when}, TRUE)`));
  if (mine?.[row.name]) canvas.put(COLUMN.mine, mine[row.name] ?? null);
  const unit = context.unitFor(row.kind, row.units);
  // A word takes the unit's place too.
  if (row.role === "result" ? !row.wide : row.role !== "input" || row.kind !== "text")
    canvas.put(COLUMN.unit, unit || (row.fixedUnit ?? null), styled(STYLES.unit, { fill: look.fill }));
  if (!hasUnitList(row.kind)) return { unit };
  const list = lists.units(row.kind, area(canvas.row, COLUMN.unit));
  canvas.put(COLUMN.factor, formula(`VLOOKUP(${canvas.at(COLUMN.unit)}, ${list}, 2, FALSE)`));
  return { unit, cells: { unit: canvas.at(COLUMN.unit), factor: canvas.at(COLUMN.factor) } };
}

const tag = (
  { canvas }: Context,
  role: Role,
  { name, symbol, kind }: Labelled,
  ...formulas: { readonly formula: string }[]
) => canvas.tag(role, name, symbol, kind, formulas.map((each) => checksum(each.formula)).join("."));

function putNamed({ canvas }: Context, name: string, column: number, text: string): void {
  canvas.put(column, formula(text));
  canvas.name(name, column);
}

const shown = (each: Formula, cells: UnitCells | undefined, { mayLack }: Context, when?: string) =>
  spell(each, when, (text) => inUnit(text, cells, mayLack));

/** Writes the cell to type in. Returns a formula for what is typed there, and one for the row's value as words. */
function entryCell(
  row: Input,
  unit: string,
  cells: UnitCells | undefined,
  context: Context,
): [read: string, words: string] {
  const { canvas, lists, language } = context;
  const [cell, entry] = [canvas.at(COLUMN.value), entryOf(row, unit, context, cells?.factor)];
  putStamps([row], [entry], context);
  if (row.kind !== "text") {
    canvas.put(COLUMN.value, entry, inputStyle(entry, row.digits));
    canvas.put(
      COLUMN.typed,
      formula(
        row.digits === "money" ? moneyIn(cell, canvas, COLUMN.block) : inDefaultUnit(cell, row.kind, cells?.factor),
      ),
    );
    return [
      guarded(canvas.at(COLUMN.typed), row),
      cells ? `${rounded(`${row.name}/${cells.factor}`)}&" "&${cells.unit}` : row.name,
    ];
  }
  canvas.put(COLUMN.value, entry, styled(STYLES.input, { numberFormat: "@", wrap: true }), 2);
  for (const option of row.options ?? []) canvas.fit(option[language], COLUMN.value, 2, STYLES.input);
  const list = row.options && lists.words(row.name, row.options, area(canvas.row, COLUMN.value), row.open);
  // Joined to nothing, a designation that was typed as a number is text again.
  const read = list && !row.open ? `VLOOKUP(${cell}&"", ${list}, 2, FALSE)` : `${cell}&""`;
  return [row.optional ? read : `IF(${cell}="", NA(), ${read})`, row.name];
}

const NOT_USED = t("Not used with these choices", "Tidak dipakai dengan pilihan ini");
const FOLLOWS = t("Follows the machine until you type here", "Mengikuti mesin sampai Anda mengetik di sini");
const COUNTS_AS = t("Counts as ", "Dihitung sebagai ");

/** Puts a cell that cannot be read at the top of the summary's list. `cases` are tried in turn. */
export function blame(
  cases: readonly (readonly [fails: string, cell: string, cause: string])[],
  { canvas }: Context,
  isName = false,
): void {
  const label = canvas.at(COLUMN.label);
  canvas.put(
    COLUMN.rank,
    formula(spell(cases.map(([fails]) => [fails, `ROW(${label})-${(isName ? 1 : 2) * RANK_STEP}`]))),
  );
  canvas.put(
    COLUMN.remedy,
    formula(
      spell(
        cases.map(([fails, cell, cause]) => [
          fails,
          `${label}&" (${cell.replace(/\d+$/, "")}"&ROW(${cell})&"): "&${quote(cause)}`,
        ]),
      ),
    ),
  );
}

/** A cell that follows a row in error is not at fault itself. */
export const isUnreadable = ({ follows }: Input, name: string): string =>
  follows ? `AND(ISERROR(${name}), NOT(ISERROR(${follows})))` : `ISERROR(${name})`;

const whileCounted = (row: Quantity, fails: string, { canvas }: Context) =>
  row.when ? `AND(${canvas.at(COLUMN.counts)}, ${fails})` : fails;

export function writeInput(row: Input, context: Context): void {
  const { canvas, language } = context;
  const { unit, cells } = begin(row, context);
  const cell = canvas.at(COLUMN.value);
  const [read, words] = entryCell(row, unit, cells, context);
  const accepted = row.optional ? `IF(${cell}="", "", ${read})` : read;
  tag(context, "input", row);
  noteAsMade(row, context);
  if (row.derived) putNamed(context, ownName(row.name), COLUMN.own, accepted);
  putNamed(context, row.name, COLUMN.named, row.derived ? spell(row.derived) : accepted);

  const [warning, note] = [
    wantedInCell(row)[language],
    (row.suggestion ? t("Suggested:", "Saran:") : (row.note ?? (row.follows ? FOLLOWS : undefined)))?.[language] ?? "",
  ];
  const differs = [
    ...(cells ? [`ISTEXT(${cell})`] : []),
    ...(row.derived ? [`IFERROR(${row.name}<>${ownName(row.name)}, TRUE)`] : []),
  ];
  const assumed = noteAssumption(row, context);
  // Digits sort before letters, so this is text that does not end in a unit.
  const isFigureAsText = `AND(ISTEXT(${cell}), RIGHT(${cell})<"a")`;
  const fault =
    row.kind === "text" ? quote(warning) : `IF(${isFigureAsText}, ${quote(HOLDS_TEXT[language])}, ${quote(warning)})`;
  const notes: Formula = [
    ...(row.when ? [[`NOT(${canvas.at(COLUMN.counts)})`, quote(NOT_USED[language])] as const] : []),
    [`ISERROR(${row.name})`, fault],
    ...(differs.length > 0
      ? [[`OR(${differs.join(", ")})`, `IFERROR(${quote(COUNTS_AS[language])}&${words}, "")`] as const]
      : []),
    ...(assumed ? [[assumed, quote([ASSUMED[language], note].filter(Boolean).join(". "))] as const] : []),
    ["", quote(note)],
  ];
  const looker = lookersOf(context.template).get(row.name);
  const refused = [whileCounted(row, isUnreadable(row, typedName(row)), context), cell, warning] as const;
  if (looker)
    blame(
      [refused, [whileCounted(row, `AND(${cell}<>"", ISERROR(${looker}))`, context), cell, UNKNOWN_NAME[language]]],
      context,
      true,
    );
  else blame([refused], context);
  const span = row.suggestion ? 2 : 3;
  context.warnings.add(warning).add(HOLDS_TEXT[language]);
  canvas.put(
    COLUMN.note,
    formula(spell(notes)),
    row.suggestion ? styled(STYLES.note, { align: "right" }) : STYLES.note,
    span,
  );
  canvas.fit(assumed ? `${ASSUMED[language]}. ${note}` : note, COLUMN.note, span, STYLES.note);
  if (row.suggestion)
    canvas.put(
      COLUMN.aside,
      formula(`IFERROR(${shown(row.suggestion, cells, context)}, ${quote(NONE)})`),
      valueStyle(row, styled(STYLES.value, { italic: true })),
    );
}

/** The user's own figure has its own unit, so it keeps its meaning when the row's changes. */
function writeOwn(row: Result, unit: string, context: Context): void {
  const { canvas, lists, language } = context;
  const [cell, entry, own] = [canvas.at(COLUMN.limit), entryOf(row, unit, context), ownName(row.name)];
  const assumed = noteAssumption(row, context);
  putStamps([row], [entry], context);
  const warning = t("not allowed:", "tidak sah:")[language];
  blame([[whileCounted(row, `ISERROR(${own})`, context), cell, wantedInCell(ruleOf(row))[language]]], context);
  context.warnings.add(warning);
  canvas.put(
    COLUMN.note,
    formula(
      spell([
        [`ISERROR(${own})`, quote(warning)],
        ...(assumed ? [[assumed, quote(t("assumed; yours:", "asumsi; nilai Anda:")[language])] as const] : []),
        ["", quote(t("or your own:", "nilai sendiri:")[language])],
      ]),
    ),
    styled(STYLES.note, { align: "right" }),
  );
  canvas.put(COLUMN.limit, entry, inputStyle(entry, row.digits));
  canvas.put(COLUMN.aside, unit || null, styled(STYLES.unit, { align: "left" }));
  const list = hasUnitList(row.kind) ? lists.units(row.kind, area(canvas.row, COLUMN.aside)) : undefined;
  canvas.put(
    COLUMN.typed,
    formula(
      row.digits === "money"
        ? moneyIn(cell, canvas, COLUMN.block)
        : inDefaultUnit(cell, row.kind, `VLOOKUP(${canvas.at(COLUMN.aside)}, ${list}, 2, FALSE)`),
    ),
  );
  putNamed(context, own, COLUMN.own, `IF(${cell}="", "", ${guarded(canvas.at(COLUMN.typed), ruleOf(row))})`);
}

export function writeResult(row: Result, context: Context): void {
  const { canvas, language, mayLack } = context;
  const { unit, cells } = begin(row, context);
  const [cell, entry] = [canvas.at(COLUMN.value), formula(resultFormula(row, (text) => inUnit(text, cells, mayLack)))];
  tag(context, row.own === undefined ? "result" : "lookup", row, entry);
  canvas.put(COLUMN.value, entry, row.wide ? STYLES.note : valueStyle(row), row.wide ? 5 : 1);
  if (row.wide) canvas.heights.set(canvas.row, 38);
  // A result that was emptied is an error, not zero.
  putNamed(
    context,
    row.name,
    COLUMN.named,
    `IF(${cell}="", NA(), ${cells ? `IF(ISNUMBER(${cell}), ${cell}*${cells.factor}, ${cell})` : cell})`,
  );
  if (isLookup(row)) writeOwn(row, unit, context);
  else if (!row.wide)
    canvas.put(COLUMN.note, notesOf(context.template)[language]().get(row.name) ?? "", STYLES.note, 3);
}

/** More than any sheet's rows, so that a rank orders by verdict first. */
export const RANK_STEP = 10_000_000;

export function writeCheck(row: Check, section: string, context: Context): void {
  const { canvas, language } = context;
  const look = styled(STYLES.value, { fill: row.advice ? undefined : STYLES.check.fill });
  const { cells } = begin(row, context, row.advice ? { italic: true } : STYLES.check);
  const [value, limit, verdict] = [COLUMN.value, COLUMN.limit, COLUMN.aside].map(canvas.at) as [string, string, string];
  const sides =
    row.relation === "holds"
      ? []
      : [row.value, row.limit].map((side) => formula(shown(side, cells, context, row.when)));
  const judged = formula(verdictFormula(row, value, limit, (each) => VERDICTS[each][language]));
  tag(context, "check", row, judged, ...sides);
  canvas.put(COLUMN.value, sides[0] ?? null, valueStyle(row, look));
  canvas.put(COLUMN.note, row.relation === "holds" ? null : row.relation, styled(look, { align: "center" }));
  canvas.put(COLUMN.limit, sides[1] ?? null, valueStyle(row, styled(look, { align: "left" })));
  canvas.put(COLUMN.aside, judged, styled(look, { bold: !row.advice, align: "center" }));
  canvas.name(row.name, COLUMN.aside);

  const possible = VERDICT_ORDER.filter(
    (each) => each === "error" || (row.advice ? each === "advice" : each === "unsafe" || each === "unchecked"),
  );
  const byVerdict = (text: (each: (typeof possible)[number]) => string) =>
    spell(possible.map((each) => [`${verdict}=${quote(VERDICTS[each][language])}`, text(each)]));
  canvas.put(COLUMN.rank, formula(byVerdict((each) => `${VERDICT_ORDER.indexOf(each) * RANK_STEP}+ROW(${verdict})`)));
  canvas.put(
    COLUMN.remedy,
    formula(
      `${quote(`${section} `)}&${canvas.at(COLUMN.label)}&": "&${byVerdict((each) => quote(remedy(row, each)[language]))}`,
    ),
  );
}
