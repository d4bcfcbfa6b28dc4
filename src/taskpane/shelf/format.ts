// How the shelf is stored, and one design of it as a file. A change of either needs a new version and a reader for the old.
import { JSON_VERSION, readDesignJson } from "../../documents/design-json";
import { LANGUAGES, type Locale } from "../../language";
import { refuse } from "../../refusal";
import { methodOf, sheetOf } from "../../sizing";
import { templateFor, UNIT_SYSTEMS, type DesignValues } from "../../worksheets";
import { Calculation } from "../../worksheets/design/calculation";
import { stampsOf, fromEarlierRelease } from "../../worksheets/design/provenance";
import { LOADS } from "../../worksheets/loads";
import type { Duty } from "../design/duty";
import type { Work } from "../sheets/design-store";

const VERSION = 2;

export interface Shelved {
  readonly works: readonly Work[];
  readonly shown: number;
  readonly duty?: Duty;
}

/** The shape that `sheet --from` reads, with inputs only. */
const toJson = ({ design, unfixed, mine, units, language }: Work) => ({
  ...design,
  chosen: unfixed,
  mine,
  units,
  language,
});

export const shelfText = ({ works, shown, duty }: Shelved): string =>
  JSON.stringify({ version: VERSION, designs: works.map(toJson), shown, duty });

export function fileText(work: Work): string {
  const { assumed: _, typed: __, ...json } = toJson(work);
  const origins = Object.fromEntries(stampsOf(work, new Calculation(sheetOf(work.design), work.design.values)));
  return `${JSON.stringify({ version: JSON_VERSION, ...json, origins }, null, 2)}\n`;
}

function damaged(): never {
  throw new TypeError("The stored designs are damaged.");
}

const recordOf = (json: unknown): Record<string, unknown> =>
  typeof json === "object" && json !== null && !Array.isArray(json) ? { ...json } : damaged();
const listOf = (json: unknown): unknown[] => (Array.isArray(json) ? json : damaged());
const oneOf = <Word>(words: readonly Word[], json: unknown) => words.find((word) => word === json);
const mapped = <Value>(json: unknown, read: (value: unknown) => Value) =>
  Object.fromEntries(Object.entries(recordOf(json)).map(([name, value]) => [name, read(value)]));
const valuesOf = (json: unknown): DesignValues =>
  mapped(json, (value) =>
    value === null || typeof value === "number" || typeof value === "string" ? value : damaged(),
  );

/** Unlike a file, it may hold a figure that its row refuses: the user was still typing. */
function storedWork(json: unknown, version: number): Work {
  const { sheet, values, assumed, typed, chosen, mine, units, language } = recordOf(json);
  const design = {
    sheet: String(sheet),
    values: valuesOf(values),
    assumed: assumed === undefined ? undefined : listOf(assumed).map(String),
    typed: typed === undefined ? undefined : mapped(typed, String),
  };
  const [read, template] = [
    { design, unfixed: listOf(chosen).map(String) },
    templateFor(design.sheet, methodOf(design.values)),
  ];
  return {
    ...(version < VERSION ? fromEarlierRelease(read, template) : read),
    mine: mapped(mine, String),
    units: oneOf(UNIT_SYSTEMS, units) ?? damaged(),
    language: oneOf(LANGUAGES, language) ?? damaged(),
  };
}

function storedDuty(json: unknown): Duty {
  const { load, units, method, typed, driver, texts = {} } = recordOf(json);
  return {
    load: oneOf(LOADS, load) ?? damaged(),
    units: oneOf(UNIT_SYSTEMS, units) ?? damaged(),
    method: method === "sularso" ? method : undefined,
    typed: mapped(typed, valuesOf),
    driver: valuesOf(driver),
    texts: mapped(texts, String),
  };
}

/** Throws where the text is damaged, or a later release's. */
export function readShelf(text: string): Shelved {
  const { version, designs, shown, duty } = recordOf(JSON.parse(text));
  if (version !== 1 && version !== VERSION) damaged();
  const works = listOf(designs).map((each) => storedWork(each, version));
  return {
    works,
    shown: typeof shown === "number" && works[shown] ? shown : 0,
    duty: duty === undefined ? undefined : storedDuty(duty),
  };
}

/** Windows' editors may save text as UTF-16. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xff && second === 0xfe ? "utf-16le" : first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return refuseFile();
  }
}

function refuseFile(): never {
  refuse(
    "This is not a whole design file. Choose a .json file, in UTF-8, that Machine Elements saved.",
    "Ini bukan berkas rancangan yang utuh. Pilih berkas .json, dalam UTF-8, yang disimpan oleh Machine Elements.",
  );
}

function headOf(text: string): Record<string, unknown> {
  try {
    return recordOf(JSON.parse(text));
  } catch {
    return refuseFile();
  }
}

const settingOf = <Word extends string>(key: string, words: readonly Word[], json: unknown): Word =>
  oneOf(words, String(json).trim().toLowerCase()) ??
  refuse(`"${key}" must be one of ${words.join(", ")}.`, `"${key}" harus salah satu dari ${words.join(", ")}.`);

export function readFile(bytes: Uint8Array, locale: Locale): Work {
  const text = decode(bytes);
  const { units = "si", language = locale.language } = headOf(text);
  const { design, unfixed, mine } = readDesignJson(text, locale);
  return {
    design,
    unfixed,
    mine,
    units: settingOf("units", UNIT_SYSTEMS, units),
    language: settingOf("language", LANGUAGES, language),
  };
}
