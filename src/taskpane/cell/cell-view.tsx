import { useMemo } from "react";
import { t, type Text } from "../../language";
import { contradicts, explainFormula, referencesIn } from "../../spreadsheet/formula";
import type { Host } from "../../spreadsheet/host";
import { functionsMeant } from "../../spreadsheet/misspelt";
import { isError } from "../../spreadsheet/plan";
import { bothReadings, doubtfulCommas } from "../../spreadsheet/syntax/decimal-commas";
import { Note } from "../controls/note";
import { usePane } from "../shell/context";
import { useWatched } from "../shell/use-watched";
import { CallSection, valuesText } from "./call-section";

const NO_CALL = t(
  "Select a cell with one of this add-in’s formulas to see its arguments, its working, or why it shows an error.",
  "Pilih sel berisi rumus add-in ini untuk melihat argumennya, langkah hitungannya, atau penyebab galatnya.",
);

/** Errors that come from the spreadsheet, not from a function. */
const HOST_ERRORS: Readonly<Record<string, Text>> = {
  "#NAME?": t(
    'A name is not known. Check the spelling, and put text such as "4 in" in quotes.',
    'Ada nama yang tidak dikenal. Periksa ejaannya, dan apit teks seperti "4 in" dengan tanda kutip.',
  ),
  "#SPILL!": t(
    "The result needs more cells. Empty those below and to the right.",
    "Hasilnya memerlukan lebih banyak sel. Kosongkan sel di bawah dan di kanannya.",
  ),
  "#REF!": t("The formula refers to a cell that is gone.", "Rumus merujuk ke sel yang sudah tidak ada."),
  "#DIV/0!": t("Something is divided by zero or by a blank.", "Ada pembagian dengan nol atau sel kosong."),
};

const DIFFERS = t(
  "The pane gets another result than this cell holds, so it shows no working. If calculation is set to manual, calculate the sheet.",
  "Hasil hitungan panel berbeda dari isi sel ini, jadi langkahnya tidak ditampilkan. Jika penghitungan diatur manual, hitung ulang lembarnya.",
);

function adviceFor(error: string, formula: string): Text | undefined {
  const meant = error === "#NAME?" ? functionsMeant(formula) : [];
  if (meant.length === 0) return HOST_ERRORS[error];
  return t(
    `A function is not known. Did you mean ${meant.join(" or ")}?`,
    `Ada fungsi yang tidak dikenal. Apakah maksud Anda ${meant.join(" atau ")}?`,
  );
}

async function readActiveCell(host: Host) {
  const { sheet, activeCell } = await host.selection();
  const references = referencesIn(activeCell.formula ?? "");
  const found = references.length > 0 ? await host.read(references) : [];
  return { ...activeCell, sheet, cells: new Map(references.map((reference, i) => [reference, found[i]])) };
}

export function CellView() {
  const { say, locale, language } = usePane();
  const { value: cell, fault } = useWatched(readActiveCell);
  const { calls, differs } = useMemo(() => {
    if (!cell?.formula) return { calls: [], differs: false };
    const read = (reference: string) => cell.cells.get(reference);
    const found = explainFormula(cell.formula, read, locale);
    // An error in the cell is no number to be misled by, and its cause may be among the calls.
    const differs = found.length > 0 && !isError(cell.value) && contradicts(cell.formula, cell.value, read, locale);
    return { calls: differs ? [] : found, differs };
  }, [cell, locale]);
  if (fault) return <Note tone="info">{say(fault)}</Note>;
  if (!cell) return null;
  const advice = isError(cell.value) && adviceFor(cell.value.error, cell.formula ?? "");
  const [doubtful] = doubtfulCommas(cell.formula ?? "", { ...locale, decimal: "." });
  return (
    <>
      <div className="me-spread">
        <h2 className="me-place">
          {cell.address} <small>{cell.sheet}</small>
        </h2>
        <strong className="me-value">{valuesText([[cell.value]], language)}</strong>
      </div>
      {cell.formula && <code className="me-formula">{cell.formula}</code>}
      {advice && <Note tone="error">{say(advice)}</Note>}
      {doubtful && <Note tone="warning">{say(bothReadings(doubtful))}.</Note>}
      {differs && <Note tone="warning">{say(DIFFERS)}</Note>}
      {calls.length === 0 && !differs && !advice && <p className="me-aside">{say(NO_CALL)}</p>}
      {calls.map((call, index) => (
        <CallSection key={index} call={call} />
      ))}
    </>
  );
}
