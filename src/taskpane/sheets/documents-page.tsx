import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { writeChapter, writeReport, type Format } from "../../documents/writers";
import { same, t, type Language } from "../../language";
import { planAppendix } from "../../worksheets";
import { Choice } from "../controls/choice";
import { LanguageChoice } from "../rows/choices";
import { added } from "../shell/add-sheet";
import { useActions, usePane } from "../shell/context";
import { fileOf } from "./files";
import { sheetLink, type SheetProps } from "./sheet-page";
import { useSave } from "./use-save";
import { useStore } from "./use-store";
import { demandReadable } from "../../worksheets/design/unreadable";

const WORDS = {
  chapter: t("Thesis chapter", "Bab skripsi"),
  chapterHint: t(
    "Sentences, numbered equations and figures. Read it through: you answer for what you hand in.",
    "Kalimat, persamaan bernomor dan gambar. Bacalah seluruhnya: Anda bertanggung jawab atas yang diserahkan.",
  ),
  number: t("Chapter number", "Nomor bab"),
  wordChapter: t("Word chapter", "Bab Word"),
  htmlChapter: t("HTML chapter", "Bab HTML"),
  report: t("Report", "Laporan"),
  reportHint: t(
    "Every figure with its working, for an appendix.",
    "Setiap angka dengan langkah hitungnya, untuk lampiran.",
  ),
  wordReport: t("Word report", "Laporan Word"),
  htmlReport: t("HTML report", "Laporan HTML"),
  appendix: t("Add appendix of tables", "Tambah lampiran tabel"),
  portable: t("Portable workbook", "Buku kerja portabel"),
  portableHint: t(
    "This sheet in ordinary formulas, which stay live without the add-in.",
    "Lembar ini dengan rumus biasa, yang tetap hidup tanpa add-in.",
  ),
  savePortable: t("Save portable .xlsx", "Simpan .xlsx portabel"),
  uncompiled: t("Not all of the sheet can be made portable", "Tidak seluruh lembar dapat dibuat portabel"),
  uncompiledText: t("These will not stay live in the file:", "Yang berikut tidak akan tetap hidup di dalam berkas:"),
  anyway: t("Save anyway", "Tetap simpan"),
};
const NUMBERS = Array.from({ length: 12 }, (_, i) => [String(i + 1), same(String(i + 1))] as const);

function DocumentsPage({ sheet }: SheetProps) {
  const { host, say, locale } = usePane();
  const [store, { act, ask }, { save, route }] = [useStore(), useActions(), useSave()];
  const [language = sheet.worksheet.language, setLanguage] = useState<Language>();
  const [number, setNumber] = useState("4");

  async function readable() {
    const current = await store.current(locale);
    demandReadable(current.worksheet.unreadable);
    return current;
  }
  const chapter = (format: Format) =>
    save(async () => {
      const { name, worksheet } = await readable();
      const content = await writeChapter(format, worksheet, { language, chapter: Number(number) });
      return fileOf(`${t("Chapter", "Bab")[language]} ${number} ${name}`, format, content);
    });
  const report = (format: Format) =>
    save(async () => {
      const { name, worksheet } = await readable();
      return fileOf(name, format, await writeReport(format, worksheet, language));
    });
  const portable = () =>
    save(async () => {
      await readable();
      const made = await store.portable(locale, language);
      const question = {
        title: WORDS.uncompiled,
        text: WORDS.uncompiledText,
        list: made.uncompiled,
        yes: WORDS.anyway,
      };
      if (made.uncompiled.length > 0 && !(await ask(question))) return undefined;
      return fileOf(`${sheet.name} ${say(t("(portable)", "(portabel)"))}`, "xlsx", await made.write());
    });

  return (
    <>
      <div className="me-pair">
        <LanguageChoice value={language} onChange={setLanguage} />
        <Choice label={WORDS.number} options={NUMBERS} value={number} onChange={setNumber} />
      </div>
      {route}
      <section className="me-section">
        <h3>
          {say(WORDS.chapter)} <small>{say(WORDS.chapterHint)}</small>
        </h3>
        <div className="me-buttons">
          <Button onClick={() => chapter("docx")}>{say(WORDS.wordChapter)}</Button>
          <Button onClick={() => chapter("html")}>{say(WORDS.htmlChapter)}</Button>
        </div>
      </section>
      <section className="me-section">
        <h3>
          {say(WORDS.report)} <small>{say(WORDS.reportHint)}</small>
        </h3>
        <div className="me-buttons">
          <Button onClick={() => report("docx")}>{say(WORDS.wordReport)}</Button>
          <Button onClick={() => report("html")}>{say(WORDS.htmlReport)}</Button>
        </div>
        {host && (
          <Button
            onClick={() => act(async () => added(await host.addSheet(planAppendix((await readable()).worksheet))))}
          >
            {say(WORDS.appendix)}
          </Button>
        )}
      </section>
      <section className="me-section">
        <h3>
          {say(WORDS.portable)} <small>{say(WORDS.portableHint)}</small>
        </h3>
        <Button onClick={portable}>{say(WORDS.savePortable)}</Button>
      </section>
    </>
  );
}

export const DOCUMENTS = sheetLink(
  t("Documents", "Dokumen"),
  t("Thesis chapter, report, portable workbook", "Bab skripsi, laporan, buku kerja portabel"),
  DocumentsPage,
);
