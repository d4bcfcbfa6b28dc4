import { parseArgs } from "node:util";
import type { CellError } from "../functions/sheet-function";
import { emptyWorkbook, openHeadless } from "../hosts/workbench/headless";
import { DEFAULT_LOCALE, LANGUAGES } from "../language";
import { EXCEL_SIZE, fromA1 } from "../spreadsheet/address";
import { functionsMeant } from "../spreadsheet/misspelt";
import { isError, type Value } from "../spreadsheet/plan";
import { bothReadings, doubtfulCommas } from "../spreadsheet/syntax/decimal-commas";
import { tidy } from "../units/format";
import { UsageError } from "./usage-error";

/** As a cell shows it: to Excel's 15 figures, which hides the noise of binary fractions. */
function show(value: Value): string {
  if (isError(value)) return value.error;
  if (typeof value === "number") return String(tidy(value));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

const withoutText = (formula: string) => formula.replace(/"[^"]*"/g, "");

/** Slips that the engine would answer with a bare error, or with a number: it reads an empty cell as 0. */
function findSlip(formula: string): string | undefined {
  const code = withoutText(formula);
  if (code.includes('"')) return "A double quote is not closed.";
  if (code.split("(").length !== code.split(")").length) return "The brackets do not match.";
  if (code.replace(/\{[^}]*\}/g, "").includes(";"))
    return "Part the arguments with commas, and write decimals with a point.";
  const [doubtful] = doubtfulCommas(formula, DEFAULT_LOCALE);
  if (doubtful) return `${bothReadings(doubtful).en}.`;
  const cell = code.match(/[\w.$]+(?![\w.$]|\s*\()/g)?.find(fromA1);
  return cell && `There are no cells to refer to here. If ${cell} is text, put it in double quotes.`;
}

function explainUnknownName(formula: string): string {
  const near = functionsMeant(formula);
  return near.length > 0
    ? `a function is not known. Did you mean ${near.join(" or ")}?`
    : 'a function or name is not known. Text needs double quotes, as in "4 in".';
}

export async function runEval(args: string[]): Promise<number> {
  const options = { lang: { type: "string", default: "en" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const language = LANGUAGES.find((each) => each === values.lang);
  if (!language) throw new UsageError(`--lang is ${LANGUAGES.join(" or ")}, not "${values.lang}".`);
  const body = positionals[0]?.trim().replace(/^=/, "");
  if (!body || positionals.length > 1) throw new UsageError("eval takes one formula. Put it in single quotes.");
  const slip = findSlip(body);
  if (slip) throw new Error(slip);

  const raised: CellError[] = [];
  const { host, set, dispose } = await openHeadless({
    locale: { ...DEFAULT_LOCALE, language },
    data: emptyWorkbook({ rowCount: EXCEL_SIZE.rows, columnCount: EXCEL_SIZE.columns }),
    onError: (error) => raised.push(error),
  });
  await set("A1", { formula: `=${body}` });
  const rows = (await host.readSheet().finally(dispose)).values;

  const cells = rows.flat();
  const codes = new Set(cells.filter(isError).map(({ error }) => error));
  if (cells.length > 1 || codes.size === 0) console.log(rows.map((row) => row.map(show).join("\t")).join("\n"));
  for (const code of codes) {
    const messages = new Set(raised.filter((error) => error.code === code).map(({ message }) => message));
    if (messages.size === 0) messages.add(code === "#NAME?" ? explainUnknownName(body) : "the formula has no result.");
    for (const message of messages) console.error(`${code} ${message}`);
  }
  return codes.size === 0 ? 0 : 1;
}
