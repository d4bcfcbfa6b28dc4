import { useCallback, useMemo, useState } from "react";
import { argumentsOf, type Declaration } from "../../functions/declaration";
import { CellError, type ResultCell } from "../../functions/sheet-function";
import { t, type Locale } from "../../language";
import { Refusal } from "../../refusal";
import { fromA1, splitReference, type Area } from "../../spreadsheet/address";
import { explainFormula, referencesIn, type ExplainedCall, type Values } from "../../spreadsheet/formula";
import type { Host, Selection } from "../../spreadsheet/host";
import { withoutSheetName } from "../../spreadsheet/syntax/own-sheet";
import { formulaOf, literal } from "../formula-text";
import { useActions, usePane } from "../shell/context";
import { messageOf } from "../shell/faults";
import { useWatched } from "../shell/use-watched";
import { argumentText } from "./fields";
import { troubleWith } from "./trouble";

const CIRCULAR = t(
  "The formula would go into a cell that it reads. Select an empty cell, then insert.",
  "Rumus akan masuk ke sel yang dibacanya sendiri. Pilih sel kosong, lalu sisipkan.",
);

export interface Outcome {
  /** Why there is no result. `waiting` is no fault: the form is just not filled in yet. */
  readonly problem?: { readonly text: string; readonly waiting?: boolean };
  readonly call?: ExplainedCall & { readonly result: ResultCell[][] };
}

function draft(declaration: Declaration, fields: readonly string[], { language }: Locale) {
  const all = argumentsOf(declaration);
  try {
    const args = all.map((argument, i) => argumentText(argument, fields[i] ?? ""));
    const missing = all.flatMap(({ name, fallback }, i) => (fallback || args[i] ? [] : name)).join(", ");
    if (!missing) return { formula: formulaOf(declaration.name, args) };
    return { problem: { text: t(`Fill in ${missing}.`, `Isi ${missing}.`)[language], waiting: true } };
  } catch (error) {
    return { problem: { text: messageOf(error)[language] } };
  }
}

/** The result is that of the very formula that would be inserted. */
function evaluate(formula: string, cells: ReadonlyMap<string, Values | null | undefined>, locale: Locale): Outcome {
  const [call] = explainFormula(formula, (reference) => cells.get(reference), locale);
  const result = call?.result;
  if (call && result && !(result instanceof CellError)) return { call: { ...call, result } };
  return { problem: { text: troubleWith(call, locale.language) } };
}

const overlap = (a: Area, b: Area) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

function readsItself(formula: string, spill: Pick<Area, "rows" | "columns">, { sheet, activeCell }: Selection) {
  const corner = fromA1(activeCell.address);
  return referencesIn(formula).some((reference) => {
    const read = fromA1(reference);
    const sameSheet = (splitReference(reference).sheet ?? sheet).toLowerCase() === sheet.toLowerCase();
    return corner && read && sameSheet && overlap(read, { ...corner, ...spill });
  });
}

const readSelection = (host: Host) => host.selection();

/** The state of a form for one function: its fields, their formula and its live result. */
export function useCall(declaration: Declaration) {
  const { locale, host: workbook } = usePane();
  const { insert, complain } = useActions();
  const [fields, setFields] = useState<readonly string[]>([]);
  const { formula, problem } = useMemo(() => draft(declaration, fields, locale), [declaration, fields, locale]);

  const references = referencesIn(formula ?? "").join("\n");
  const readCells = useCallback(
    async (host: Host) => {
      const wanted = references.split("\n");
      const found = references ? await host.read(wanted) : [];
      return new Map(wanted.map((reference, i) => [reference, found[i]]));
    },
    [references],
  );
  const { value: cells, fault } = useWatched(readCells);
  const { value: selection } = useWatched(readSelection);

  const outcome = useMemo((): Outcome => {
    if (!formula) return { problem };
    if (!references || !workbook) return evaluate(formula, new Map(), locale);
    if (fault) return { problem: { text: fault[locale.language] } };
    return cells ? evaluate(formula, cells, locale) : {};
  }, [formula, problem, references, cells, fault, locale, workbook]);

  function put(text: string, spill: Pick<Area, "rows" | "columns">) {
    // The selection is read anew, since the user may have only just gone to another sheet.
    void workbook?.selection().then((target) => {
      if (readsItself(text, spill, target)) complain(new Refusal("invalid", CIRCULAR));
      else insert({ entries: [[{ formula: withoutSheetName(text, target.sheet) }]], spill }, declaration.name);
    }, complain);
  }

  function insertFormula() {
    const result = outcome.call?.result;
    if (formula && result) put(formula, { rows: result.length, columns: result[0]?.length ?? 1 });
  }

  function insertWorking() {
    const args = outcome.call?.args.map(({ source }) => source);
    if (args) put(formulaOf("SHOW_WORKING", [literal(declaration.name), ...args]), { rows: 1, columns: 1 });
  }

  const shown = formula && selection ? withoutSheetName(formula, selection.sheet) : formula;
  return { ...outcome, declaration, fields, setFields, formula: shown, insertFormula, insertWorking };
}

export type CallState = ReturnType<typeof useCall>;
