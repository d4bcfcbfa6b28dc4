// Reads the design in the file that --from names.
import { readFile, stat } from "node:fs/promises";
import { readDesignJson } from "../../documents/design-json";
import { readXlsx, snapshotsOf } from "../../documents/xlsx/read";
import { MOST_MEGABYTES, MOST_UNPACKED_BYTES } from "../../documents/xlsx/reading/zip";
import type { WorkbookFile } from "../../documents/xlsx/workbook-file";
import { t } from "../../language";
import { refuse } from "../../refusal";
import { sheetNamed } from "../../sizing";
import type { DesignValues } from "../../worksheets/design/design";
import { readDesign, type Reading } from "../../worksheets/reading/design";
import { addressesIn, isMarker, isRowTag } from "../../worksheets/reading/stored";
import { Unreadable } from "../../worksheets/design/unreadable";

export interface Source extends Omit<Reading, "units" | "language">, Partial<Pick<Reading, "units" | "language">> {
  /** The workbook, and where the worksheet in it shows each row's value. */
  readonly book?: { readonly file: WorkbookFile; readonly addresses: Readonly<Record<string, string>> };
  readonly reworked?: DesignValues;
  readonly unreadable?: readonly Unreadable[];
}

async function bytesOf(file: string): Promise<Buffer> {
  const facts = await stat(file).catch(() => undefined);
  if (!facts || facts.isDirectory()) refuse(`There is no file ${file}.`, `Berkas ${file} tidak ada.`);
  if (facts.size > MOST_UNPACKED_BYTES)
    refuse(`${file} is larger than ${MOST_MEGABYTES} MB, the limit.`, `${file} melebihi batas ${MOST_MEGABYTES} MB.`);
  return readFile(file);
}

function fromWorkbook(bytes: Buffer, wanted?: string): Source {
  const file = readXlsx(bytes);
  const active = file.sheets.find((sheet) => sheet.active)?.name;
  // One sheet at a time, so that an oversized sheet of other data does not matter.
  const tabs = file.sheets.filter(({ cells }) => cells.some(({ value }) => isMarker(value) || isRowTag(value)));
  const names = tabs.map(({ name }) => `“${name}”`).join(", ");
  const tab =
    wanted === undefined
      ? (tabs.find(({ name }) => name === active) ?? tabs[0])
      : tabs.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const [snapshot] = tab ? snapshotsOf({ ...file, sheets: [tab] }) : [];
  const reading = snapshot && readDesign(snapshot, sheetNamed);
  if (!reading)
    return wanted !== undefined && names
      ? refuse(
          `There is no worksheet “${wanted}”. The file has ${names}.`,
          `Lembar hitung “${wanted}” tidak ada. Berkas ini memuat ${names}.`,
        )
      : refuse(
          "This workbook holds no Machine Elements worksheet.",
          "Buku kerja ini tidak memuat lembar hitung Machine Elements.",
        );
  if (wanted === undefined && tabs.length > 1)
    console.error(`Took “${snapshot.name}” of ${names}. --sheet picks another.`);
  const others = file.sheets.filter(
    (sheet) => sheet !== tab && sheet.cells.some(({ value, formula }) => value !== null || formula),
  );
  const leftBehind = [
    ...reading.leftBehind,
    ...others.map(({ name }) => t(`the tab “${name}”`, `tab “${name}”`)),
    // A zip file lists the names of its parts as plain text.
    ...(bytes.includes("xl/comments") ? [t("the comments and notes on cells", "komentar dan catatan pada sel")] : []),
  ];
  return { ...reading, leftBehind, book: { file, addresses: addressesIn(reading.stored) } };
}

/** Windows' shell writes redirected output as UTF-16. */
const textOf = (bytes: Buffer) => bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8");

export async function readSource(file: string, tab?: string): Promise<Source> {
  const bytes = await bytesOf(file);
  if (/\.xls[xm]?$/i.test(file) || bytes.subarray(0, 2).toString() === "PK") return fromWorkbook(bytes, tab);
  return readDesignJson(textOf(bytes));
}
