// A trial's readings, one run at a time or as a pasted table.
import { Button, Field, Input, Textarea } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { t } from "../../language";
import { sheetOf } from "../../sizing";
import { readValue, settableRows, type DesignValues } from "../../worksheets/design/design";
import { unitFor } from "../../worksheets/model/unit-systems";
import { measuredIn, studyOf } from "../../worksheets/studies/from-design";
import { pastedRuns, readingText } from "../../worksheets/studies/pasted";
import { READINGS, runCell, runLabel, RUNS } from "../../worksheets/studies/runs";
import { Choice } from "../controls/choice";
import { Tally } from "../rows/checks";
import { fieldText } from "../rows/typed";
import { designLink, type DesignProps } from "../sheets/sheet-page";
import { useAdd } from "../sheets/use-add";
import { useStore } from "../sheets/use-store";
import { useActions, usePane } from "../shell/context";
import { carryPower } from "./carried";

const WORDS = {
  run: t("Run", "Pengujian"),
  start: t("Start the stopwatch", "Mulai stopwatch"),
  stop: t("Stop", "Berhenti"),
  keep: t("Keep this run", "Simpan pengujian ini"),
  table: t("Paste a table of runs", "Tempel tabel pengujian"),
  tableHint: t(
    "With its headings, or in the order above. It goes after the last run.",
    "Beserta judul kolomnya, atau menurut urutan di atas. Ditaruh setelah pengujian terakhir.",
  ),
  add: t("Add these runs", "Tambahkan pengujian ini"),
  power: t("Take this power to the design", "Bawa daya ini ke rancangan"),
  carried: t(
    "Now go to the design, and open “Making, cost and trial”.",
    "Sekarang buka rancangannya, lalu “Pembuatan, biaya dan pengujian”.",
  ),
  economics: t("Economics from this trial", "Analisis ekonomi dari pengujian ini"),
};

function Stopwatch({ onStop }: { readonly onStop: (seconds: number) => void }) {
  const { say } = usePane();
  const [since, setSince] = useState<number>();
  const [shown, setShown] = useState(0);
  // It goes by the clock, so that it stays right while a phone's screen is off.
  useEffect(() => {
    if (since === undefined) return;
    const timer = window.setInterval(() => setShown(Math.floor((Date.now() - since) / 1000)), 250);
    return () => window.clearInterval(timer);
  }, [since]);
  function press() {
    if (since !== undefined) onStop((Date.now() - since) / 1000);
    setSince(since === undefined ? Date.now() : undefined);
    setShown(0);
  }
  return (
    <Button size="large" onClick={press}>
      {since === undefined ? say(WORDS.start) : `${say(WORDS.stop)}: ${shown} s`}
    </Button>
  );
}

function ReadingsPage({ sheet, reading: { design, units } }: DesignProps) {
  const { say, locale, language } = usePane();
  const [store, { act }, add, template] = [useStore(), useActions(), useAdd(), sheetOf(design)];
  const next =
    Math.max(
      0,
      ...RUNS.filter((each) => READINGS.some(({ key }) => (design.values[runCell(each, key)] ?? null) !== null)),
    ) + 1;
  const [run, setRun] = useState(Math.min(next, RUNS.length));
  const [drafts, setDrafts] = useState<Readonly<Record<string, string>>>({});
  const [pasted, setPasted] = useState("");
  const fields = READINGS.flatMap(({ key, label }) => {
    const row = settableRows(template).get(runCell(run, key));
    return row ? { row, label, unit: unitFor(template, units, row.kind, row.units) } : [];
  });
  const typed = fields.filter(({ row }) => row.name in drafts);

  const keep = () =>
    act(async () => {
      const given: DesignValues = Object.fromEntries(
        typed.map(({ row, unit }) => [
          row.name,
          readValue(row, readingText(drafts[row.name]?.trim() ?? "", row, unit), locale),
        ]),
      );
      await store.change(sheet, { given }, locale);
      setDrafts(Object.fromEntries(Object.entries(drafts).filter(([name]) => !(name in given))));
      setRun(Math.min(Math.max(next, run + 1), RUNS.length));
      return t(`Run ${run} is kept.`, `Pengujian ke-${run} tersimpan.`);
    });
  const paste = () =>
    act(async () => {
      const { values, count } = pastedRuns(pasted, { template, units, first: next }, locale);
      await store.change(sheet, { given: values }, locale);
      setPasted("");
      setRun(Math.min(next + count, RUNS.length));
      return t(`Runs added: ${count}.`, `Pengujian yang ditambahkan: ${count}.`);
    });
  const measured = measuredIn(sheet.worksheet);

  return (
    <>
      <Choice
        label={WORDS.run}
        options={RUNS.map((each) => [String(each), runLabel(each)] as const)}
        value={String(run)}
        onChange={(chosen) => setRun(Number(chosen))}
      />
      <Stopwatch
        onStop={(seconds) =>
          setDrafts({ ...drafts, [runCell(run, "time")]: seconds.toFixed(1).replace(".", locale.decimal) })
        }
      />
      <div className="me-fields">
        {fields.map(({ row, label, unit }) => (
          <Field key={row.name} label={say(label)}>
            <Input
              inputMode="decimal"
              autoComplete="off"
              maxLength={40}
              value={drafts[row.name] ?? fieldText(row, design.values[row.name] ?? null, unit, locale)}
              contentAfter={<span className="me-unit">{unit}</span>}
              onChange={(_, { value }) => setDrafts({ ...drafts, [row.name]: value })}
            />
          </Field>
        ))}
      </div>
      <Button appearance="primary" size="large" disabledFocusable={typed.length === 0} onClick={keep}>
        {say(WORDS.keep)}
      </Button>
      <Tally worksheet={sheet.worksheet} />
      <Field label={say(WORDS.table)} hint={say(WORDS.tableHint)}>
        <Textarea value={pasted} rows={3} spellCheck={false} onChange={(_, { value }) => setPasted(value)} />
      </Field>
      <div className="me-buttons">
        <Button disabledFocusable={!pasted.trim()} onClick={paste}>
          {say(WORDS.add)}
        </Button>
        {next > 1 && (
          <Button
            onClick={() =>
              add({ design: studyOf("economics", sheet.worksheet), units, language, unfixed: [], mine: {} })
            }
          >
            {say(WORDS.economics)}
          </Button>
        )}
        {measured.runs.length > 0 && (
          <Button onClick={() => act(() => (carryPower(measured), Promise.resolve(WORDS.carried)))}>
            {say(WORDS.power)}
          </Button>
        )}
      </div>
    </>
  );
}

export const RUN_READINGS = designLink(
  t("Readings", "Data pengujian"),
  t("Time a run, or paste a table", "Catat satu pengujian, atau tempel tabel"),
  ReadingsPage,
);
