import { Button } from "@fluentui/react-components";
import { useDeferredValue, useMemo, useState } from "react";
import { bodyOf } from "../../body";
import { writeCost, writeParts } from "../../documents/making";
import { costed } from "../../documents/making/cost-chapter";
import { same, t, type Text } from "../../language";
import { sheetOf } from "../../sizing";
import { demandReadable } from "../../worksheets/design/unreadable";
import { SHOP_TITLE } from "../../worksheets/results/as-text";
import { handedBack, studyOf } from "../../worksheets/studies/from-design";
import { COST_TITLE } from "../../workshop/cost/sheet";
import { partsLists, partsText } from "../../workshop/parts-list";
import { Figures } from "../controls/figures";
import { Note } from "../controls/note";
import { RowField } from "../rows/row-field";
import { fileOf } from "../sheets/files";
import { designLink, type DesignProps } from "../sheets/sheet-page";
import { useAdd } from "../sheets/use-add";
import { useSave } from "../sheets/use-save";
import { useStore } from "../sheets/use-store";
import { useActions, usePane } from "../shell/context";
import { messageOf } from "../shell/faults";
import { carriedPower, carriedRates, carryRates } from "./carried";
import { StockLink } from "./links";
import { useOwnStock } from "./own-stock";

const WORDS = {
  lists: t("Parts list and cut list", "Daftar komponen dan daftar potong"),
  copy: t("Copy for a chat", "Salin untuk obrolan"),
  copied: t("Copied.", "Sudah disalin."),
  prices: t("Fill in prices from my list", "Isi harga dari daftar saya"),
  rates: t("Your rates and times", "Tarif dan waktu Anda"),
  costHint: t(
    "The workbook has a cell for each price that is missing.",
    "Buku kerjanya menyediakan sel untuk tiap harga yang belum ada.",
  ),
  workbook: t("Workbook", "Buku kerja"),
  chapter: t("Word chapter", "Bab Word"),
  built: t("Once it is built", "Setelah mesin jadi"),
  economics: t("Economics", "Analisis ekonomi"),
  trial: t("Trial", "Pengujian"),
  measured: t("Use the trial's measured power", "Pakai daya hasil pengujian"),
};

function MakingPage({ sheet, reading }: DesignProps) {
  const { say, language, locale } = usePane();
  const [store, { act }, { save, route }, add, { own }] = [
    useStore(),
    useActions(),
    useSave(),
    useAdd(),
    useOwnStock(),
  ];
  const [rates, setRates] = useState(carriedRates);
  const [{ worksheet, name }, settled, stock, measured] = [sheet, useDeferredValue(rates), own?.list, carriedPower()];
  const { cost, fault } = useMemo((): { cost?: ReturnType<typeof costed>; fault?: Text } => {
    try {
      return { cost: costed({ worksheet, body: bodyOf(worksheet), language, rates: settled, stock }) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }, [worksheet, language, settled, stock]);

  async function current() {
    const now = await store.current(locale);
    demandReadable(now.worksheet.unreadable);
    return now.worksheet;
  }
  const lists = (format: "xlsx" | "pdf") =>
    save(async () => fileOf(`${say(SHOP_TITLE)} ${name}`, format, await writeParts(format, await current(), language)));
  const costFile = (format: "xlsx" | "docx") =>
    save(async () =>
      fileOf(
        `${say(COST_TITLE)} ${name}`,
        format,
        await writeCost(format, { worksheet: await current(), language, rates, stock }),
      ),
    );
  function copy() {
    const text = partsText(partsLists(worksheet, bodyOf(worksheet), language), language);
    act(() => navigator.clipboard.writeText(text).then(() => WORDS.copied));
  }
  const give = (make: () => { values: typeof reading.design.values; told: Text }) =>
    act(async () => {
      const { values, told } = make();
      await store.change(sheet, { given: values }, locale);
      return told;
    });
  function prices() {
    const values = own?.kit.pricesFor(reading.design, own.list) ?? {};
    return {
      values,
      told: t(`Prices filled in: ${Object.keys(values).length}.`, `Harga yang terisi: ${Object.keys(values).length}.`),
    };
  }
  const study = (kind: string) =>
    add({
      design: studyOf(kind, worksheet, cost?.price ?? cost?.cost),
      units: reading.units,
      language,
      unfixed: [],
      mine: {},
    });
  const summary = cost?.tables.slice(-1).flatMap((table) => cost.list(table, [0, 9, 7]).rows) ?? [];

  return (
    <>
      {route}
      <StockLink />
      {own && <Button onClick={() => give(prices)}>{say(WORDS.prices)}</Button>}
      {fault && <Note tone="info">{say(fault)}</Note>}
      {cost && (
        <>
          <section className="me-section">
            <h3>{say(WORDS.lists)}</h3>
            <div className="me-buttons">
              <Button onClick={() => lists("xlsx")}>{say(t("As .xlsx", "Sebagai .xlsx"))}</Button>
              <Button onClick={() => lists("pdf")}>{say(t("As .pdf", "Sebagai .pdf"))}</Button>
              <Button onClick={copy}>{say(WORDS.copy)}</Button>
            </div>
          </section>
          <section className="me-section">
            <h3>
              {say(COST_TITLE)} <small>{say(WORDS.costHint)}</small>
            </h3>
            <details>
              <summary>{say(WORDS.rates)}</summary>
              <div className="me-fields">
                {cost.asked.map((rate) => (
                  <RowField
                    key={rate.name}
                    row={rate}
                    unit=""
                    value={rates[rate.name] ?? null}
                    placeholder={String(rate.preset ?? "").replace(".", locale.decimal)}
                    onChange={(value) => (carryRates({ ...rates, [rate.name]: value }), setRates(carriedRates))}
                  />
                ))}
              </div>
            </details>
            <Figures
              figures={summary.map(([label, sum, lines]) => ({
                label,
                value: Number(lines) > 0 ? `${sum} (${lines})` : sum,
              }))}
            />
            <div className="me-buttons">
              <Button onClick={() => costFile("xlsx")}>{say(WORDS.workbook)}</Button>
              <Button onClick={() => costFile("docx")}>{say(WORDS.chapter)}</Button>
            </div>
          </section>
        </>
      )}
      <section className="me-section">
        <h3>{say(WORDS.built)}</h3>
        <div className="me-buttons">
          <Button onClick={() => study("economics")}>{say(WORDS.economics)}</Button>
          <Button onClick={() => study("trial")}>{say(WORDS.trial)}</Button>
          {measured && (
            <Button onClick={() => give(() => handedBack(measured, sheetOf(reading.design)))}>
              {say(WORDS.measured)}
            </Button>
          )}
        </div>
      </section>
    </>
  );
}

export const MAKING_PAGE = designLink(same(""), same(""), MakingPage).content;
