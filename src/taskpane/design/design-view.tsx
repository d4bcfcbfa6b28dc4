import { useMemo, useState } from "react";
import { t } from "../../language";
import { sizeDutyInSteps } from "../../sizing";
import { valueOf, type DesignValues } from "../../worksheets/design/design";
import { driverRows } from "../../worksheets/elements/motor/section";
import type { LoadKind } from "../../worksheets/loads";
import type { Preset, Quantity } from "../../worksheets/model/rows";
import { unitFor } from "../../worksheets/model/unit-systems";
import { Busy } from "../controls/busy";
import { Choice } from "../controls/choice";
import { Note } from "../controls/note";
import { MethodChoice, UnitsChoice } from "../rows/choices";
import { LOAD, LOAD_OPTIONS } from "../rows/loads";
import { RowField } from "../rows/row-field";
import { usePane } from "../shell/context";
import { useSteps } from "../shell/use-steps";
import { FIRST_DUTY, formOf, isPart, type Duty } from "./duty";
import { Offer } from "./offer";

const WORDS = {
  how: t("Type your own duty, in any units: 25 kgf, 4 in.", "Isi data Anda, satuan apa pun: 25 kgf, 4 inci."),
  driver: t("Motor or engine at hand", "Motor yang sudah ada"),
  forMe: t("choose for me", "pilihkan"),
  table: t("from the table", "dari tabel"),
  offers: t("Trains, the simplest first", "Pilihan transmisi, mulai yang paling sederhana"),
  correct: t("To see the trains, fill in or correct:", "Untuk melihat pilihan transmisi, isi atau perbaiki:"),
};
const assumed = (count: number) =>
  t(`More of the duty, as assumed (${count})`, `Data lain yang diasumsikan (${count})`);

/** Long enough for the next key to come first. */
const TYPING_MS = 200;
const trainsFor = ({ load, values }: { load: LoadKind; values: DesignValues }) => sizeDutyInSteps(load, values);

/** With `firstLoad` it is a page that a search opened, which leaves the duty kept for the Design tab alone. */
export function DesignView({ firstLoad }: { readonly firstLoad?: LoadKind }) {
  const { say, locale, shelf } = usePane();
  const [duty, setDuty] = useState(firstLoad ? { ...FIRST_DUTY, load: firstLoad } : (shelf?.state.duty ?? FIRST_DUTY));
  const { load, units, method, typed, driver } = duty;
  const form = useMemo(() => formOf(duty, locale), [duty, locale]);
  const readable = form.faulty.length === 0;
  const question = readable ? { load, values: form.values } : undefined;
  const { result: designs, fault, stale } = useSteps(question, trainsFor, TYPING_MS);
  const given = { ...typed[load], ...driver };

  function change(changes: Partial<Duty>) {
    setDuty({ ...duty, ...changes });
    if (!firstLoad) shelf?.keepDuty({ ...duty, ...changes });
  }

  function fields(rows: readonly Quantity[]) {
    const set = (row: Quantity, value: Preset) =>
      change(
        form.driver.includes(row)
          ? { driver: { ...driver, [row.name]: value } }
          : { typed: { ...typed, [load]: { ...typed[load], [row.name]: value } } },
      );
    return (
      <div className="me-fields">
        {rows.map((row) => (
          <RowField
            key={`${load} ${row.name}`}
            row={row}
            unit={unitFor(form.template, units, row.kind, row.units)}
            value={isPart(row) ? (given[row.name] ?? null) : valueOf(row, given)}
            placeholder={isPart(row) ? say(WORDS.forMe) : row.role === "result" ? say(WORDS.table) : undefined}
            hint={form.main.includes(row) && !form.faulty.includes(row) ? "" : undefined}
            onChange={(value) => set(row, value)}
          />
        ))}
      </div>
    );
  }

  const [driverGiven] = useState(Object.values(driver).some((value) => value !== null));
  const suspects = [...form.driver, ...form.main]
    .flatMap(({ name, kind }) => (name in form.values && (kind !== "text" || name === driverRows().engine) ? name : []))
    .join(" ");
  return (
    <>
      <div className="me-fields">
        <Choice label={LOAD} options={LOAD_OPTIONS} value={load} onChange={(chosen) => change({ load: chosen })} />
        <UnitsChoice value={units} onChange={(chosen) => change({ units: chosen })} />
      </div>
      <p className="me-aside">{say(WORDS.how)}</p>
      {fields(form.main)}
      <div>
        {form.more.length > 0 && (
          <details>
            <summary>{say(assumed(form.more.length))}</summary>
            {fields(form.more)}
          </details>
        )}
        <details open={driverGiven}>
          <summary>{say(WORDS.driver)}</summary>
          {fields(form.driver)}
        </details>
        <MethodChoice value={method} onChange={(chosen) => change({ method: chosen })} />
      </div>
      <div className="me-spread me-rule">
        <h2 className="me-heading">{say(WORDS.offers)}</h2>
        {readable && stale && <Busy />}
      </div>
      {!readable && (
        <Note tone="info">{`${say(WORDS.correct)} ${form.faulty.map(({ label }) => say(label)).join("; ")}`}</Note>
      )}
      {readable && !stale && fault && <Note tone="error">{say(fault)}</Note>}
      {readable && (
        // An earlier duty's trains keep their place, but cannot be taken for this one's.
        <div className="me-offers" inert={stale} aria-busy={stale}>
          {designs?.map((sized) => (
            <Offer key={sized.design.sheet} sized={sized} units={units} suspects={suspects} />
          ))}
        </div>
      )}
    </>
  );
}
