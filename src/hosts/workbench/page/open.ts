import { t, type Language, type Text } from "../../../language";
import { textOf, type Value } from "../../../spreadsheet/plan";
import { written } from "../../../taskpane/numbers";
import { messageOf } from "../../../taskpane/shell/faults";
import type { ChangedResult } from "../changed-results";
import type { WorkbenchHost } from "../host";
import { readWork } from "../saved-work";
import { clearMessage, showMessage, showWarning } from "./messages";
import { WORDS } from "./words";

interface Opener {
  readonly host: WorkbenchHost;
  readonly language: Language;
  /** Stores a copy in place of the work, if the user agrees. */
  readonly replaceWith: (text: string) => Promise<boolean>;
}

const MOST_NAMED = 8;

function describeChanges(changes: readonly ChangedResult[], language: Language): string {
  const shown = (value: Value) =>
    typeof value === "number" ? written(value, "", language, 7) : textOf(value) || t("empty", "kosong")[language];
  const cells = changes.slice(0, MOST_NAMED).map(({ sheet, address, stored, now }) => {
    const [was, is] = [shown(stored), shown(now)];
    return `${sheet}!${address} ${t(`was ${was} and is now ${is}`, `semula ${was} dan kini ${is}`)[language]}`;
  });
  const others = changes.slice(MOST_NAMED, 5 * MOST_NAMED).map(({ sheet, address }) => `${sheet}!${address}`);
  const more =
    others.length > 0
      ? ` ${t("Also", "Juga")[language]} ${others.join(", ")}${changes.length > 5 * MOST_NAMED ? "…" : "."}`
      : "";
  const warning = t(
    `Some results differ from those stored in the file (${changes.length} in all). Check them before you rely on this workbook`,
    `Ada hasil yang berbeda dari yang tersimpan di berkas (seluruhnya ${changes.length}). Periksa dahulu sebelum memakai buku kerja ini`,
  );
  return `${warning[language]}: ${cells.join("; ")}.${more}`;
}

async function openWorkbook(bytes: Uint8Array, { host, language }: Opener): Promise<Text> {
  const { readXlsx } = await import(/* webpackChunkName: "xlsx-reader" */ "../../../documents/xlsx/read");
  const file = readXlsx(bytes);
  const added = await host.addWorkbook(file);
  const changes = await host.changedResults(file, added);
  // This has a line of its own, which stays while the user goes through the cells.
  if (changes.length > 0) showWarning(describeChanges(changes, language), language);
  const names = added.map((name) => `“${name}”`).join(", ");
  return t(`Added from the file: ${names}.`, `Ditambahkan dari berkas: ${names}.`);
}

function decode(bytes: Uint8Array): string {
  try {
    // A copy that an editor saved in another encoding would lose its Ø and ° without a word.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return "";
  }
}

async function open(file: File, opener: Opener): Promise<Text | undefined> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!/\.json$/i.test(file.name)) return openWorkbook(bytes, opener);
  const text = decode(bytes);
  if (typeof readWork(text) === "string") return WORDS.notACopy;
  if (await opener.replaceWith(text)) location.reload();
  return undefined;
}

/** An .xlsx file's sheets join the work. A saved copy replaces it. */
export function chooseFile(opener: Opener): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".xlsx,.json" });
  input.onchange = async () => {
    const [file] = input.files ?? [];
    clearMessage();
    const outcome = file && (await open(file, opener).catch(messageOf));
    if (outcome) showMessage(outcome, opener.language);
  };
  input.click();
}
