// What the writing library cannot do, added to the XML that it wrote.
import { strFromU8, strToU8 } from "fflate";
import { quote, toA1 } from "../../spreadsheet/address";
import { isError, type Value } from "../../spreadsheet/plan";
import { pack, unpack } from "./pack";
import type { FileSheet } from "./workbook-file";

/** That of Excel 2019 and later, which also calculates in full a file from an older engine. */
const CALCULATION_ENGINE = 191029;

const escape = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const argb = (hex: string) => `FF${hex.slice(1, 7).toUpperCase()}`;

/** The errors that a file can hold as a value. Excel itself stores the newer ones, such as #SPILL!, as #VALUE!. */
const STORED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];
export const storedError = (code: string): string => (STORED_ERRORS.includes(code) ? code : "#VALUE!");

/** A formula's result, tagged with its type: the library would guess, and make a number of "6204" and 0 of "". */
export function taggedResult(value: Value): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "boolean") return `b:${Number(value)}`;
  // XML cannot hold control characters.
  return isError(value) ? `e:${storedError(value.error)}` : `str:${(value ?? "").replace(/(?![\t\n])\p{Cc}/gu, "")}`;
}

/** Fails where a new version of the library writes something else, so that no amendment is quietly left out. */
function replace(xml: string, found: string | RegExp, put: (found: string) => string): string {
  if (typeof found === "string" ? !xml.includes(found) : !found.test(xml))
    throw new Error(`The written workbook has no ${String(found)} to amend.`);
  return xml.replace(found, put);
}

function untagResults(xml: string, { cells }: FileSheet): string {
  const results = cells.filter(({ formula, value }) => (formula ? typeof value !== "number" : isError(value)));
  let untagged = 0;
  const amended = xml.replace(/ t="str"([^>]*><f[^<]*<\/f><v>)(str|b|e):/g, (_, rest: string, type: string) => {
    untagged++;
    return ` t="${type}"${rest}`;
  });
  if (untagged === 0 && results.length > 0) throw new Error("The written workbook has no tagged result to amend.");
  return amended;
}

function dropDowns({ dropDowns }: FileSheet): string {
  const rules = dropDowns.map(
    ({ area, source, open }) =>
      `<dataValidation type="list" allowBlank="1" showErrorMessage="${open ? 0 : 1}" sqref="${toA1(area)}">` +
      `<formula1>${escape(source)}</formula1></dataValidation>`,
  );
  return rules.length > 0 ? `<dataValidations count="${rules.length}">${rules.join("")}</dataValidations>` : "";
}

/** Adds the colours that it uses to `looks`, the workbook's list of them. */
function highlights({ highlights }: FileSheet, looks: string[]): string {
  const rules = highlights.map(({ area, text, color, fill }, index) => {
    const look =
      (color ? `<font><color rgb="${argb(color)}"/></font>` : "") +
      (fill ? `<fill><patternFill><bgColor rgb="${argb(fill)}"/></patternFill></fill>` : "");
    if (!looks.includes(look)) looks.push(look);
    return (
      `<conditionalFormatting sqref="${toA1(area)}">` +
      `<cfRule type="cellIs" dxfId="${looks.indexOf(look)}" priority="${index + 1}" operator="equal">` +
      `<formula>${escape(quote(text))}</formula></cfRule></conditionalFormatting>`
    );
  });
  return rules.join("");
}

export async function amend(file: Uint8Array, sheets: readonly FileSheet[]): Promise<Uint8Array> {
  const parts = await unpack(file);
  const edit = (name: string, change: (xml: string) => string) => {
    parts[name] = strToU8(change(strFromU8(parts[name] ?? new Uint8Array())));
  };
  const looks: string[] = [];
  sheets.forEach((sheet, index) => {
    const rules = highlights(sheet, looks) + dropDowns(sheet);
    // The schema fixes the order of a sheet's elements.
    const place = /<(printOptions|pageMargins)/;
    edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) =>
      replace(untagResults(xml, sheet), place, (next) => rules + next),
    );
  });
  const dxfs = `<dxfs count="${looks.length}">${looks.map((look) => `<dxf>${look}</dxf>`).join("")}</dxfs>`;
  edit("xl/styles.xml", (xml) => replace(xml, '<dxfs count="0"/>', () => dxfs));
  // Wherever the add-in is missing, a full calculation would turn every stored result into #NAME? on opening.
  edit("xl/workbook.xml", (xml) => replace(xml, /<calcPr [^>]*>/, () => `<calcPr calcId="${CALCULATION_ENGINE}"/>`));
  // A chart draws hidden cells too, and its x labels stay clear of a line that crosses zero.
  for (const [index] of sheets.flatMap(({ charts }) => charts).entries())
    edit(`xl/charts/chart${index + 1}.xml`, (xml) => {
      const drawingHidden = replace(xml, 'plotVisOnly val="1"', () => 'plotVisOnly val="0"');
      return replace(drawingHidden, 'tickLblPos val="nextTo"', () => 'tickLblPos val="low"');
    });
  // An index of every sheet and name, which no program needs.
  edit("docProps/app.xml", (xml) => replace(xml, /<HeadingPairs>.*<\/TitlesOfParts>/s, () => ""));
  return pack(parts);
}
