import { readCall } from "../../functions/run";
import { CellError, type ResultCell } from "../../functions/sheet-function";
import { t, type Language, type Locale } from "../../language";
import type { ExplainedCall } from "../../spreadsheet/formula";
import { describeRow } from "../../tables/display";
import { Note } from "../controls/note";
import { written } from "../numbers";
import { usePane } from "../shell/context";
import { Equation } from "./equation";

const PREVIEW = { rows: 8, columns: 20 };
const MOST_LISTED = 5;

type Solved = ExplainedCall & { readonly result: ResultCell[][] };

const cellText = (cell: ResultCell, unit: string, language: Language) =>
  cell instanceof CellError ? cell.code : typeof cell === "string" ? cell : written(cell, unit, language);

const isSingle = (cells: ResultCell[][]) => cells.length === 1 && cells[0]?.length === 1;

/** The value with its unit, or the size of what spills. */
export function resultText({ declaration, args, result }: Solved, locale: Locale): string {
  const inputs = args.map(({ values }) => values);
  const { unit } = readCall(declaration, inputs, locale);
  if (isSingle(result)) return cellText(result[0]?.[0] ?? "", unit, locale.language);
  const size = `${result.length} × ${result[0]?.length}`;
  return t(`${size} cells`, `${size} sel`)[locale.language] + (unit && ` (${unit})`);
}

/** The first errors among the cells of a result, each with its place. */
function errorsIn(cells: ResultCell[][], language: Language): string[] {
  const found: string[] = [];
  for (const [row, line] of cells.entries())
    for (const [column, cell] of line.entries()) {
      if (!(cell instanceof CellError)) continue;
      const place = t(`Row ${row + 1}, column ${column + 1}`, `Baris ${row + 1}, kolom ${column + 1}`);
      if (found.push(`${place[language]}: ${cell.message}`) === MOST_LISTED) return found;
    }
  return found;
}

/** What lies behind a result: its working, the first rows of a spill, and the table rows that it rests on. */
export function ResultDetails({ call: { result, working } }: { readonly call: Solved }) {
  const { say, language } = usePane();
  const rows = working?.rows ?? [];
  const unconfirmed = rows.filter(({ checked }) => checked === "recalled");
  return (
    <>
      {working && <Equation lines={working.lines} />}
      {!isSingle(result) && (
        <div className="me-preview" role="group" tabIndex={0} aria-label={say(t("First rows", "Baris-baris awal"))}>
          <table>
            <tbody>
              {result.slice(0, PREVIEW.rows).map((line, row) => (
                <tr key={row}>
                  {line.slice(0, PREVIEW.columns).map((cell, column) => (
                    <td key={column}>{cellText(cell, "", language)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {(result.length > PREVIEW.rows || (result[0]?.length ?? 0) > PREVIEW.columns) && "…"}
        </div>
      )}
      {errorsIn(result, language).map((message) => (
        <Note key={message} tone="error">
          {message}
        </Note>
      ))}
      {unconfirmed.map((row, index) => (
        <Note key={index} tone="warning">
          {describeRow(row, language)}
        </Note>
      ))}
      {rows.map(
        (row, index) =>
          row.checked !== "recalled" && (
            <p key={index} className="me-aside">
              {describeRow(row, language)}
            </p>
          ),
      )}
    </>
  );
}
