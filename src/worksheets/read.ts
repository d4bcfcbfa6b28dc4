import { loads as loadsArgument } from "../functions/catalogue/shaft-arguments";
import { DEFAULT_LOCALE, same, t, type Language, type Locale, type Text } from "../language";
import { reactions } from "../mechanics/shaft/statics";
import { Refusal } from "../refusal";
import { fromA1, mapArea } from "../spreadsheet/address";
import type { Reader } from "../spreadsheet/formula";
import { isError, type SheetSnapshot, type Value } from "../spreadsheet/plan";
import { MM } from "../units/constants";
import { KIND_NAMES, KINDS, type Kind } from "../units/kinds";
import { findUnit } from "../units/units";
import { COLUMN, MARKER, VERDICTS, type Verdict } from "./format";
import { readWorking, type RowFacts } from "./read-working";
import { LOAD_COLUMNS, NONE } from "./template";
import { COHERENT } from "./unit-systems";
import type { LoadTable, Shaft, Step, Worksheet } from "./worksheet";

const textOf = (value: Value | undefined): string => (isError(value) ? value.error : String(value ?? ""));

function readerOf({ values, names }: SheetSnapshot): Reader {
  const named = new Map(names.map(({ name, area }) => [name.toLowerCase(), area]));
  return (reference) => {
    const place = named.get(reference.toLowerCase()) ?? (reference.includes("!") ? undefined : fromA1(reference));
    return place && place.rows * place.columns <= 100_000
      ? mapArea(place, (row, column) => values[row]?.[column] ?? null)
      : undefined;
  };
}

function shaftOf(read: Reader, steps: readonly Step[]): Shaft | undefined {
  const [a, b] = ["support_a", "support_b"].map((name) => read(name)?.[0]?.[0]);
  const table = steps.find((step) => step.role === "loads");
  if (typeof a !== "number" || typeof b !== "number" || !table) return undefined;
  const moment = steps.find((step) => step.role === "result" && step.name === "max_moment");
  const known = (kind: Kind, unit = "") => (findUnit(kind, unit) === undefined ? KINDS[kind].unit : unit);
  try {
    const loads = loadsArgument.read(read("loads"), DEFAULT_LOCALE);
    reactions(a * MM, b * MM, loads);
    const units = {
      length: known("length", table.units[0]),
      force: known("force", table.units[1]),
      moment: known("torque", moment?.role === "result" ? moment.unit : ""),
    };
    return { a: a * MM, b: b * MM, loads, units };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function translator({ values }: SheetSnapshot): Worksheet["translate"] {
  const pairs = values.flatMap(({ [COLUMN.lists + 1]: en, [COLUMN.lists + 2]: id }) =>
    typeof en === "string" && typeof id === "string" ? [t(en, id)] : [],
  );
  return (word, language) => pairs.find((pair) => pair.en === word || pair.id === word)?.[language] ?? word;
}

/** Nothing when the sheet is not a worksheet, or columns were inserted into it. */
export function readWorksheet(snapshot: SheetSnapshot, locale: Locale = DEFAULT_LOCALE): Worksheet | undefined {
  const marked = snapshot.values.find((cells) => cells[COLUMN.factor] === MARKER);
  if (!marked) return undefined;
  const language: Language = marked[COLUMN.named] === "id" ? "id" : "en";

  const rows = snapshot.values.map((cells, index) => {
    const [role = "", name = "", symbol = "", kindName] = textOf(cells[COLUMN.tag]).split("|");
    const [shown, original] = [textOf(cells[COLUMN.label]), t(textOf(cells[COLUMN.en]), textOf(cells[COLUMN.id]))];
    // A label that the user has changed is theirs, in either language.
    const label: Text = shown === original[language] ? original : same(shown);
    const at = (column: number) => cells[column] ?? null;
    const kind = KIND_NAMES.find((each) => each === kindName) ?? "number";
    const [value, unit] = [at(COLUMN.value), textOf(at(COLUMN.unit))];
    return {
      role,
      name,
      symbol,
      kind,
      label,
      value,
      unit,
      at,
      note: textOf(at(COLUMN.note)),
      formula: snapshot.formulas[index]?.[COLUMN.value],
    };
  });
  const byName = new Map<string, RowFacts>(rows.filter(({ name }) => name).map((row) => [row.name, row]));
  const preferred = COHERENT[textOf(marked[COLUMN.loads])];
  const around = { read: readerOf(snapshot), locale, preferred, rowNamed: (name: string) => byName.get(name) };

  const origins = new Map<string, Text>();
  const sections: { title: Text; steps: Step[] }[] = [];
  let loadRows: LoadTable["rows"][number][] = [];
  for (const row of rows) {
    const { role, name, symbol, label, value, unit, at, formula } = row;
    const steps = sections.at(-1)?.steps;
    const loadCells = () => LOAD_COLUMNS.map((_, i) => at(COLUMN.value + i));
    if (role === "section") sections.push({ title: label, steps: [] });
    if (role === "load-units") steps?.push({ role: "loads", units: loadCells().map(textOf), rows: (loadRows = []) });
    if (role === "load" && loadCells().some((cell) => textOf(cell) !== ""))
      loadRows.push({ name, label, values: loadCells() });
    if (role === "check") {
      const verdict =
        (Object.keys(VERDICTS) as Verdict[]).find((each) => VERDICTS[each][language] === at(COLUMN.aside)) ?? "error";
      steps?.push({
        role,
        name,
        label,
        value,
        unit,
        relation: row.note,
        limit: at(COLUMN.limit),
        verdict,
      });
    }
    if ((role === "input" || role === "result") && value !== NONE) {
      const {
        origins: used = [],
        overridden = false,
        ...working
      } = formula ? readWorking(formula, row, around) : { lines: [], rows: [] };
      for (const origin of used) origins.set(origin.en, origin);
      const refused = role === "input" && isError(at(COLUMN.named));
      if (refused || value !== null)
        steps?.push({
          role: overridden ? "input" : role,
          name,
          label,
          symbol,
          value,
          unit,
          ...working,
          ...(refused && { fault: same(row.note) }),
        });
    }
  }

  const ofRole = (wanted: string) =>
    rows.filter(({ role }) => role === wanted).map(({ label, at }) => ({ label, value: at(COLUMN.symbol) }));
  return {
    title: ofRole("title")[0]?.label ?? same(snapshot.name),
    language,
    fields: ofRole("field"),
    remarks: ofRole("remark").map(({ label }) => label),
    parts: ofRole("part"),
    sections,
    shaft: shaftOf(
      around.read,
      sections.flatMap(({ steps }) => steps),
    ),
    origins: [...origins.values()],
    translate: translator(snapshot),
  };
}
