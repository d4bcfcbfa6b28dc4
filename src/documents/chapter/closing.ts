// The chapter's last section: what was chosen, whether it is safe, and what the figures rest on.
import { t, type Language, type Text } from "../../language";
import { CHECKED } from "../../tables/display";
import type { Table } from "../../tables/table";
import { partText, placedLabel, SHOP_TITLE } from "../../worksheets/results/as-text";
import { estimateText } from "../../worksheets/results/estimate";
import { checksOf, overallVerdict, quantitiesOf, type Worksheet } from "../../worksheets/results/worksheet";
import { shopList, stationList, type List } from "../lists";
import { headed, listed, said, type Block } from "../writing/document";
import type { ChapterContext } from "./context";
import { meaningOf } from "./parts";
import { partBlocks } from "./shaft-figures";
import { amount, inSentence, listText } from "./words";

/** `pointer` has "%" for the table's number. */
export function tabled(
  list: List | undefined,
  caption: Text,
  pointer: Text,
  { next, language }: ChapterContext,
): Block[] {
  if (!list?.rows.length) return [];
  const number = next("table");
  const [before = "", after = ""] = pointer[language].split("%");
  return [{ type: "lead", parts: [before, number, after] }, ...listed(list, { number, text: caption[language] })];
}

export function verdictSentences(worksheet: Worksheet, language: Language): string[] {
  const named = (verdict: string, en: string, id: string) => {
    const labels = checksOf(worksheet)
      .filter((check) => check.verdict === verdict)
      .map((check) => inSentence(placedLabel(check, language)));
    return labels.length > 0 ? [`${t(en, id)[language]}: ${labels.join("; ")}.`] : [];
  };
  const whole = {
    safe: t(
      "Every check is met, so the design is safe in all that was checked.",
      "Semua pemeriksaan terpenuhi, sehingga rancangan aman terhadap hal-hal yang diperiksa.",
    ),
    unsafe: t("The design is NOT SAFE as it stands.", "Rancangan ini TIDAK AMAN dalam keadaannya sekarang."),
    error: t(
      "Some figures could not be calculated, so the design cannot be called safe.",
      "Ada nilai yang tidak terhitung, sehingga rancangan belum dapat dinyatakan aman.",
    ),
    unchecked: t(
      "No check fails, but the design cannot be called safe until all are made.",
      "Tidak ada pemeriksaan yang gagal, tetapi rancangan belum dapat dinyatakan aman sebelum semuanya dilakukan.",
    ),
  };
  const [verdict, estimate] = [overallVerdict(worksheet), estimateText(worksheet, language)];
  if (verdict === "safe" && checksOf(worksheet).length === 0) return [];
  return [
    verdict === "safe" && estimate
      ? t(
          "Every check is met, so the design is safe for the estimated load.",
          "Semua pemeriksaan terpenuhi, sehingga rancangan aman untuk beban perkiraan.",
        )[language]
      : whole[verdict === "advice" ? "safe" : verdict][language],
    ...(estimate ? [estimate] : []),
    ...named("unsafe", "It fails in", "Pemeriksaan yang tidak terpenuhi"),
    ...named("error", "These checks could not be made", "Pemeriksaan yang tidak dapat dilakukan"),
    ...named("unchecked", "These checks lack data", "Pemeriksaan yang datanya belum ada"),
  ];
}

function sourceList(context: ChapterContext): List {
  const { worksheet, language } = context;
  const used = quantitiesOf(worksheet).flatMap(({ rows }) => rows);
  const tables = [...new Set(used.map(({ table }) => table))];
  context.origins.push(...tables.map(({ origin }) => origin));
  const sourceOf = (table: Table) =>
    table.origin +
    (["estimate", "recalled"] as const)
      .filter((mark) => used.some((row) => row.table === table && row.checked === mark))
      .map((mark) => ` (${CHECKED[mark][language]})`)
      .join("");
  return {
    header: [t("Data", "Data")[language], t("Source", "Sumber")[language]],
    rows: [...new Set(tables.map(sourceOf))].map((source) => [
      tables
        .filter((table) => sourceOf(table) === source)
        .map(({ title }, i) => (i > 0 ? inSentence(title[language]) : title[language]))
        .join("; "),
      source,
    ]),
  };
}

function caveats({ worksheet: { template }, parts, language }: ChapterContext): Block[] {
  const edited = parts.flatMap((part) =>
    [...part.rows.values()]
      .filter(({ edit }) => edit && edit !== "added")
      .map((row) => `${meaningOf(part, row, language)} (${amount(row.value, row.unit, language)})`),
  );
  const rewritten = parts.flatMap(({ checks }) =>
    [...checks.values()]
      .filter(({ edit }) => edit && edit !== "added")
      .map((check) => inSentence(placedLabel(check, language))),
  );
  const unconfirmed =
    template?.method === "sularso"
      ? [...new Set(parts.flatMap(({ story }) => story.unconfirmed?.[language] ?? []))]
      : [];
  const sentence = (words: string | undefined, en: string, id: string) =>
    words ? `${t(en, id)[language]} ${words}.` : "";
  return [
    ...said(
      sentence(template?.notCovered[language], "The calculation does not cover", "Perhitungan ini tidak mencakup"),
      sentence(
        listText(edited, language),
        "The author set these figures, or changed their formulas:",
        "Nilai berikut ditetapkan atau diubah rumusnya oleh penulis:",
      ),
      sentence(
        listText(rewritten, language),
        "The author changed these checks:",
        "Pemeriksaan berikut diubah oleh penulis:",
      ),
    ),
    ...said(
      sentence(
        unconfirmed.join("; "),
        "The procedure of Sularso and Suga is followed as other works restate it. These parts of it have not been confirmed against the book:",
        "Prosedur Sularso dan Suga diikuti sebagaimana dikutip oleh karya lain. Bagian berikut belum dikonfirmasi pada bukunya:",
      ),
    ),
  ];
}

export function closingBlocks(context: ChapterContext): Block[] {
  const { worksheet, language, parts } = context;
  const under = (title: Text, blocks: readonly Block[]) => headed(3, title[language], blocks);
  const chosen: List = {
    header: [t("Part", "Komponen")[language], t("Size", "Ukuran")[language]],
    rows: worksheet.parts.map(({ label, value }) => [label[language], partText(value, language)]),
  };
  return [
    { type: "heading", level: 2, text: t("Results", "Hasil Perencanaan")[language] },
    ...under(t("Sizes and Parts", "Ukuran dan Komponen"), [
      ...tabled(
        stationList(worksheet, language),
        t("Speed, power and torque at each shaft", "Putaran, daya dan torsi pada setiap poros"),
        t(
          "% follows the power from the motor to the working shaft.",
          "% merangkum aliran daya dari motor sampai poros kerja.",
        ),
        context,
      ),
      ...parts.flatMap((part) => partBlocks(part, context)),
      ...tabled(
        shopList(worksheet, language) ?? chosen,
        SHOP_TITLE,
        t("The parts chosen are listed in %.", "Komponen yang dipilih tercantum pada %."),
        context,
      ),
    ]),
    ...under(
      t("Sources of the Data", "Sumber Data"),
      tabled(
        sourceList(context),
        t("Tables used, and their sources", "Tabel yang dipakai dan sumbernya"),
        t(
          "The values that were looked up come from the sources in %.",
          "Nilai yang diambil dari tabel berasal dari sumber pada %.",
        ),
        context,
      ),
    ),
    ...under(t("Conclusion and Limits", "Kesimpulan dan Batasan"), [
      ...said(...verdictSentences(worksheet, language)),
      ...said(...(worksheet.template?.cautions ?? []).map((words) => words[language])),
      ...caveats(context),
    ]),
  ];
}
