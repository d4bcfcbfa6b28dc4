// A supervisor's page: where a hand calculation first went wrong, and what that changed.
import { t, type Language, type Text } from "../../language";
import type { Mark, MarkedFigure, Marking } from "../../worksheets/design/marking";
import { shownIn } from "../../worksheets/model/unit-systems";
import { VERDICTS, type Verdict } from "../../worksheets/model/verdicts";
import { comparison, placedLabel, valueText } from "../../worksheets/results/as-text";
import { checksOf, quantitiesOf, type Worksheet } from "../../worksheets/results/worksheet";
import { linesOf } from "../equation-lines";
import { headed, note, plain, type Block, type Document } from "../writing/document";
import { equation } from "./equation";
import { fieldBlocks } from "./outline";

/** As many slips as have room for their working on one page. The rest are named. */
const WORKED = 3;

export function marksOf(worksheet: Worksheet, { figures, changed, unread }: Marking, language: Language): Document {
  const say = (en: string, id: string) => t(en, id)[language];
  const text = (words: string): Block => ({ type: "text", parts: [words] });
  const title = `${say("Hand calculation, marked", "Koreksi hitungan tangan")}: ${worksheet.title[language]}`;
  const marked = (mark: Mark) => figures.filter((figure) => figure.mark === mark);
  const [wrong, carried, right] = [marked("wrong"), marked("carried"), marked("right")];
  const rowOf = (name: string) => quantitiesOf(worksheet).find((row) => row.name === name);

  /** Labels repeat from one section to the next. */
  function placed(name: string, label: Text): string {
    const section = worksheet.sections.find(({ steps }) =>
      steps.some((step) => step.role !== "loads" && step.name === name),
    );
    return section && worksheet.sections.filter(({ declared }) => declared?.kind !== "limits").length > 1
      ? `${label[language]} (${section.title[language].replace(/^\d+\. /, "")})`
      : label[language];
  }
  function figuresOf({ name, typed, given, right: due }: MarkedFigure): string {
    const row = rowOf(name);
    const shown = (value: number) =>
      row ? valueText(shownIn(value, row.kind, row.unit), row.unit, language) : valueText(value, "", language);
    const hand =
      shown(given).replace(",", ".") === typed.trim().replace(",", ".")
        ? typed.trim()
        : `${typed.trim()} (${shown(given)})`;
    return say(`${hand} by hand, where ${shown(due)} is right`, `tertulis ${hand}, seharusnya ${shown(due)}`);
  }
  function workingOf(name: string): Block[] {
    const row = rowOf(name);
    return (row ? linesOf(row).slice(-2) : []).flatMap((line) => equation(line, language));
  }
  const brief = (some: readonly MarkedFigure[]) =>
    some.map((figure) => `${placed(figure.name, figure.label)}: ${figuresOf(figure)}`).join("; ");
  const slip = (figure: MarkedFigure, i: number): Block[] => [
    { type: "heading", level: 3, text: `${i + 1}. ${placed(figure.name, figure.label)}` },
    text(`${figuresOf(figure).replace(/^t/, "T")}.${figure.cause ? ` ${figure.cause[language]}.` : ""}`),
    ...workingOf(figure.name),
  ];
  const verdictCell = (verdict: Verdict) => ({ text: VERDICTS[verdict][language], verdict });
  const verdicts = changed.map(({ name, label, byHand, right: due }) => {
    const check = checksOf(worksheet).find((each) => each.name === name);
    return {
      cells: [
        { text: check ? placedLabel(check, language) : label[language] },
        verdictCell(byHand),
        verdictCell(due),
        ...plain(check ? comparison(check, language) : "").cells,
      ],
    };
  });
  const header = [
    say("Check", "Pemeriksaan"),
    say("With the hand figures", "Dengan angka tangan"),
    say("With the right ones", "Dengan angka yang benar"),
    say("Right figures", "Angka yang benar"),
  ];
  const some = (list: readonly MarkedFigure[], words: string) => (list.length > 0 ? [text(words)] : []);

  const blocks: Block[] = [
    { type: "heading", level: 1, text: title },
    ...fieldBlocks(worksheet, language),
    text(
      say(
        `Figures marked: ${figures.length}. Right: ${right.length}. Wrong: ${wrong.length}. Carried from an earlier slip: ${carried.length}.`,
        `Angka yang dikoreksi: ${figures.length}. Benar: ${right.length}. Salah: ${wrong.length}. Terbawa dari kesalahan sebelumnya: ${carried.length}.`,
      ),
    ),
    ...headed(2, say("Slips, and their right working", "Kesalahan dan hitungan yang benar"), [
      ...wrong.slice(0, WORKED).flatMap(slip),
      ...some(wrong.slice(WORKED), `${say("Also wrong.", "Salah juga.")} ${brief(wrong.slice(WORKED))}.`),
    ]),
    ...headed(
      2,
      say("Carried", "Terbawa"),
      some(
        carried,
        `${say("Worked rightly from a wrong figure.", "Dihitung dengan benar dari angka yang salah.")} ${brief(carried)}.`,
      ),
    ),
    ...headed(
      2,
      say("Verdicts that the slips changed", "Kesimpulan yang berubah"),
      verdicts.length > 0
        ? [{ type: "table", look: "figures", header, rows: verdicts }]
        : some(wrong, say("None.", "Tidak ada.")),
    ),
    ...headed(
      2,
      say("Not marked", "Tidak dikoreksi"),
      unread.map(({ name, reason }) => text(`${name}: ${reason[language]}`)),
    ),
    note(
      say(
        "Only the figures given are marked, against this sheet's inputs and methods. A figure found by another sound method may be marked wrong.",
        "Hanya angka yang diberikan yang dikoreksi, menurut masukan dan metode lembar ini. Angka dari metode lain yang sah dapat ditandai salah.",
      ),
    ),
  ];
  return { title, language, blocks };
}
