// A sheet as it now stands, with the user's edits.
import { DEFAULT_LOCALE, same, t, type Locale } from "../../language";
import { Refusal } from "../../refusal";
import { fromA1, mapArea } from "../../spreadsheet/address";
import type { Reader } from "../../spreadsheet/formula";
import { isError, textOf, type SheetSnapshot, type Value } from "../../spreadsheet/plan";
import { KIND_NAMES } from "../../units/kinds";
import { priceIn } from "../../units/money";
import { once } from "../../units/remembered";
import { templateFor } from "../catalogue";
import { Calculation } from "../design/calculation";
import { provenanceOf } from "../design/provenance";
import type { Template } from "../machines/template";
import { NONE } from "../model/formulas";
import { labelledRows, sectionKey, type Section } from "../model/section";
import { COHERENT, shownIn } from "../model/unit-systems";
import { remedy, VERDICT_ORDER, VERDICTS } from "../model/verdicts";
import { listsOf, shaftsOf, translator } from "../results/assemble";
import { NO_WORKING, readWorking, type RowFacts } from "../results/working";
import type { CheckMade, LoadTable, Quantity, Worksheet, WorksheetRow, WorksheetSection } from "../results/worksheet";
import { partsOf } from "../design/parts";
import { readDesign } from "./design";
import { addedRows, fieldText, readStored, rowName, type Stored } from "./stored";
import { cellNames, LOAD_KEYS, type StoredRow } from "./stored-format";
import { deletedRows } from "./users-work";
import { FORMAT_VERSION } from "../layout/format";
import { fillPattern } from "../model/patterns";

function readerOf({ values, names }: SheetSnapshot): Reader {
  const named = new Map(names.map(({ name, area }) => [rowName(name).toLowerCase(), area]));
  return (reference) => {
    const place =
      named.get(rowName(reference).toLowerCase()) ?? (reference.includes("!") ? undefined : fromA1(reference));
    return place && place.rows * place.columns <= 100_000
      ? mapArea(place, (row, column) => values[row]?.[column] ?? null)
      : undefined;
  };
}

/** Nothing for a sheet that this release does not know. */
function templateOf({ sheet, method }: Stored): Template | undefined {
  try {
    return sheet === undefined ? undefined : templateFor(sheet, method);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function factsOf({ role, name, symbol, kind: kindName, at }: StoredRow): RowFacts {
  const kind = KIND_NAMES.find((each) => each === kindName) ?? "number";
  const [typed, named, factor] = [at("value"), at("named"), at("factor") ?? 1];
  // An input counts as its named cell says: it may be "1 HP", or follow from other rows.
  const counted =
    typeof named === "number" && typeof factor === "number"
      ? named / factor
      : kindName === "text" && typed === null && named !== ""
        ? named
        : typed;
  const value = role === "input" ? (isError(named) ? named : counted) : typed;
  return { name, symbol, kind, value, unit: textOf(at("unit")), note: textOf(at("note")) };
}

/** An earlier release's sheet lacks rows that today's lists name. Its parts list is taken as it stands on the sheet. */
function earlierLists(
  template: Template,
  { rows }: Stored,
  body: Parameters<typeof listsOf>[1],
): Pick<Worksheet, "parts" | "shop"> {
  const isWhole = (pattern: string) =>
    fillPattern<boolean>(pattern, {
      words: () => true,
      optional: () => true,
      value: ({ name }) => body.value(name) !== null,
    }).every(Boolean);
  const sections = template.sections.map((section) => ({
    ...section,
    parts: section.parts?.filter(([, pattern]) => isWhole(pattern)),
  }));
  const shop = rows
    .filter(({ role, at }) => role === "shop" && at("symbol") !== 0)
    .map(({ name, at }) => {
      return {
        id: partsOf(template).find((part) => part.price === name)?.id ?? name,
        count: Number(at("symbol")),
        name: same(textOf(at("label"))),
        sizes: same(textOf(at("value"))),
        price: priceIn(at("aside")),
      };
    });
  return { parts: listsOf({ ...template, sections }, body, () => undefined).parts, shop };
}

/** What the sheet's design tells of its inputs. */
function inputFacts(
  snapshot: SheetSnapshot,
  template: Template | undefined,
  locale: Locale,
): Pick<Worksheet, "unreadable" | "provenance"> {
  try {
    const reading = template && readDesign(snapshot, templateFor, locale);
    if (reading)
      return {
        unreadable: reading.unreadable,
        provenance: provenanceOf(reading, new Calculation(template, reading.design.values)),
      };
  } catch (error) {
    // A sheet that has lost a row holds no design, but can still be reported.
    if (!(error instanceof Refusal)) throw error;
  }
  return { unreadable: [], provenance: new Map() };
}

/** Nothing when the sheet is not a worksheet. */
export function readWorksheet(snapshot: SheetSnapshot, locale: Locale = DEFAULT_LOCALE): Worksheet | undefined {
  const stored = readStored(snapshot);
  if (!stored) return undefined;
  const { rows, language, units, columns, hasChecksums } = stored;
  const template = templateOf(stored);
  const declared = new Map(template && labelledRows(template).map((row) => [row.name, row]));
  const byName = new Map(rows.filter(({ name, role }) => name && role !== "section").map((row) => [row.name, row]));
  const read = readerOf(snapshot);
  const rowNamed = (name: string) => {
    const row = byName.get(rowName(name));
    return row && factsOf(row);
  };
  const around = { read, locale, preferred: COHERENT[units], rowNamed };

  function quantity(row: StoredRow): Quantity[] {
    const added = !row.role;
    const facts = { ...factsOf(row), ...(added && { symbol: textOf(row.at("symbol")) }) };
    if (!added && (!row.counts || facts.value === NONE || (facts.value === null && row.role === "input"))) return [];
    const [formula, edit] = [
      row.formulaAt("value"),
      added ? "added" : row.role === "input" ? undefined : row.editOf("value"),
    ] as const;
    const known = declared.get(row.name);
    const inKgf = known?.role === "result" && known.inKgf;
    const working = once(() => (formula ? readWorking(formula, facts, around, inKgf) : NO_WORKING));
    const overridden = row.role === "lookup" ? textOf(row.at("limit")) !== "" : !hasChecksums && working().overridden;
    const { note, ...shown } = facts;
    return [
      {
        ...shown,
        role: row.role === "input" || overridden || (added && !formula) ? "input" : "result",
        label: row.label,
        money: known?.digits === "money",
        edit,
        get lines() {
          return working().lines;
        },
        get rows() {
          return working().rows;
        },
        get origins() {
          return working().origins;
        },
        get formula() {
          return edit || !hasChecksums
            ? (working().formula ?? (edit && working().lines.length === 0 ? formula : undefined))
            : undefined;
        },
        get fault() {
          return !isError(facts.value) ? undefined : row.role === "input" ? same(note) : working().fault;
        },
      },
    ];
  }

  function check(row: StoredRow, place: CheckMade["place"]): CheckMade[] {
    const { name, label, at } = row;
    if (at("aside") === NONE) return [];
    const edits = (["aside", "value", "limit"] as const).map((column, nth) => row.editOf(column, nth));
    // A verdict that was typed in is none.
    const verdict =
      edits[0] === "typed over"
        ? "error"
        : (VERDICT_ORDER.find((each) => VERDICTS[each][language] === at("aside")) ?? "error");
    const known = declared.get(name);
    const [value, limit, unit, relation] = [at("value"), at("limit"), textOf(at("unit")), textOf(at("note"))];
    const facts =
      known?.role === "check"
        ? { advice: known.advice, remedy: verdict === "safe" ? undefined : remedy(known, verdict) }
        : {};
    return [
      { role: "check", name, label, place, value, unit, relation, limit, verdict, edit: edits.find(Boolean), ...facts },
    ];
  }

  const sections: (WorksheetSection & { steps: WorksheetRow[] })[] = [];
  const added = new Set(addedRows(stored));
  const early: WorksheetRow[] = [];
  let section: Section | undefined;
  let loadUnits: string[] = [];
  function asCounted(name: string, unit = ""): Value {
    const [value = null, { kind = "text" } = {}] = [read(name)?.[0]?.[0], declared.get(name)];
    return typeof value === "number" ? shownIn(value, kind, unit) : value || null;
  }
  let loadRows: LoadTable["rows"][number][] = [];
  for (const row of rows) {
    const { role, name, label } = row;
    const steps = sections.at(-1)?.steps ?? early;
    const loadCells = () => LOAD_KEYS.map(row.at);
    if (role === "section") {
      section = template?.sections.find(
        (each) => sectionKey(each) === name && !sections.some(({ declared }) => declared === each),
      );
      sections.push({ title: label, declared: section, prefix: section?.prefix ?? "", steps: early.splice(0) });
    }
    if (role === "load-units") loadUnits = loadCells().map(textOf);
    if (role === "load-units")
      steps.push({
        role: "loads",
        runs: section?.rows.find((each) => each.role === "loads")?.runs,
        units: loadUnits,
        rows: (loadRows = []),
      });
    if (role === "load" && loadCells().some((cell) => textOf(cell) !== "" && cell !== NONE)) {
      const edits = LOAD_KEYS.map((key, nth) => row.editOf(key, nth));
      // A run's figures are taken as they count, since one may have been typed with a unit of its own.
      const values = row.symbol ? cellNames(row).map((cell, i) => asCounted(cell, loadUnits[i])) : loadCells();
      loadRows.push({ name, label, values, edit: edits.find(Boolean) });
    }
    if (role === "check") steps.push(...check(row, section?.place));
    if (role === "input" || role === "result" || role === "lookup" || added.has(row)) steps.push(...quantity(row));
  }

  // A check that was deleted has not been made, so the sheet cannot be called safe.
  for (const row of template ? deletedRows(snapshot, stored, template) : []) {
    if (row.role !== "check" || row.advice) continue;
    const { steps, declared } = sections.find((each) => each.declared?.rows.includes(row)) ?? sections.at(-1) ?? {};
    const blank = { value: null, limit: null, relation: "", unit: "" };
    steps?.push({
      ...blank,
      role: "check",
      name: row.name,
      label: row.label,
      place: declared?.place,
      verdict: "unchecked",
      edit: "deleted",
    });
  }

  const lists = (columns.block ?? 0) + 1;
  const body = {
    sections,
    value: (name: string) =>
      read(name)?.[0]?.[0] ?? byName.get(name)?.at("named") ?? byName.get(name)?.at("value") ?? null,
    translate: translator(
      snapshot.values.flatMap(({ [lists]: en, [lists + 1]: id }) =>
        typeof en === "string" && typeof id === "string" ? [t(en, id)] : [],
      ),
    ),
  };
  const ofRole = (wanted: string) =>
    rows.filter(({ role }) => role === wanted).map(({ label, at }) => ({ label, value: at("symbol") }));
  return {
    ...body,
    ...(template && stored.version < FORMAT_VERSION
      ? earlierLists(template, stored, body)
      : template
        ? listsOf(template, body, (name) => byName.get(name)?.at("aside"))
        : { shop: [], parts: ofRole("part").map(({ label, value }) => ({ label, value: same(textOf(value)) })) }),
    template,
    machine: template?.machine ?? { stages: [], shafts: [] },
    units,
    language,
    title: ofRole("title")[0]?.label ?? same(snapshot.name),
    fields: rows
      .filter(({ role }) => role === "field")
      .map((row) => ({ label: row.label, value: fieldText(row) || null })),
    remarks: ofRole("remark").map(({ label }) => label),
    shafts: shaftsOf(sections, read),
    ...inputFacts(snapshot, template, locale),
  };
}
