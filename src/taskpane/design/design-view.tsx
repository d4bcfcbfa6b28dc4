import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { t } from "../../language";
import { methodOf, sizeDutyInSteps } from "../../sizing";
import { valueOf, type DesignValues } from "../../worksheets/design/design";
import { driverRows } from "../../worksheets/elements/motor/section";
import type { LoadKind } from "../../worksheets/loads";
import type { Preset, Quantity } from "../../worksheets/model/rows";
import { unitFor } from "../../worksheets/model/unit-systems";
import { Busy } from "../controls/busy";
import { Note } from "../controls/note";
import { MethodChoice, UnitsChoice } from "../rows/choices";
import { RowField } from "../rows/row-field";
import { usePane } from "../shell/context";
import { useSteps } from "../shell/use-steps";
import { StockLink } from "../workshop/links";
import { ownStock, useOwnStock } from "../workshop/own-stock";
import { FIRST_DUTY, formOf, isPart, mayBeEmpty, type Duty } from "./duty";
import { Offer } from "./offer";
import { templateFor } from "../../worksheets/catalogue";
import { Calculation } from "../../worksheets/design/calculation";
import { ASSUMED } from "../../worksheets/design/provenance";
import { ASSUMED_TITLE } from "../../worksheets/results/data";
import { fieldText } from "../rows/typed";
import { GALLERY } from "../../worksheets/loads/gallery";
import { Gallery, MachinePicture, ViewTitle } from "./gallery";

const WORDS = {
  how: t("Type your own duty, in any units: 25 kgf, 4 in.", "Isi data Anda, satuan apa pun: 25 kgf, 4 inci."),
  driver: t("Motor or engine at hand", "Motor yang sudah ada"),
  power: t("What drives it", "Penggeraknya"),
  more: t("Rotor at hand, and other figures", "Rotor yang sudah ada, dan angka lainnya"),
  another: t("Another machine", "Mesin lain"),
  test: t("Your own test of the load", "Uji beban sendiri"),
  forMe: t("choose for me", "pilihkan"),
  table: t("from the table", "dari tabel"),
  offers: t("Trains, the simplest first", "Pilihan transmisi, mulai yang paling sederhana"),
  correct: t("To see the trains, fill in or correct:", "Untuk melihat pilihan transmisi, isi atau perbaiki:"),
};

/** Long enough for the next key to come first. */
const TYPING_MS = 200;
function trainsFor({ load, values }: { load: LoadKind; values: DesignValues }) {
  const { own } = ownStock();
  return own ? own.kit.sizeDutyFrom(own.list, load, values) : sizeDutyInSteps(load, values);
}

/** With `firstLoad` it is a page that a search opened, which leaves the duty kept for the Design tab alone. */
export function DesignView({
  firstLoad,
  picked = firstLoad,
  focused,
}: {
  readonly firstLoad?: LoadKind;
  readonly picked?: LoadKind;
  readonly focused?: boolean;
}) {
  const { say, locale, shelf } = usePane();
  const [duty, setDuty] = useState<Duty>({
    ...((!firstLoad && shelf?.state.duty) || FIRST_DUTY),
    ...(picked && { load: picked }),
  });
  // It is undefined until the gallery has been opened from here.
  const [picking, setPicking] = useState<boolean>();
  const { load, units, method, typed, driver, texts = {} } = duty;
  const form = useMemo(() => formOf(duty, locale), [duty, locale]);
  const readable = form.faulty.length === 0;
  const { revision } = useOwnStock();
  const question = readable && revision !== undefined ? { load, values: form.values, revision } : undefined;
  const { result: designs, fault, stale } = useSteps(question, trainsFor, TYPING_MS);
  const given = { ...typed[load], ...driver };

  function change(changes: Partial<Duty>) {
    setDuty({ ...duty, ...changes });
    if (!firstLoad) shelf?.keepDuty({ ...duty, ...changes });
  }

  const first = designs?.[0]?.design;
  const worked = useMemo(
    () => first && new Calculation(templateFor(first.sheet, methodOf(first.values)), first.values),
    [first],
  );
  function workedOut(row: Quantity): string | undefined {
    const figure = worked?.has(row.name) ? worked.number(row.name) : NaN;
    return Number.isNaN(figure)
      ? undefined
      : fieldText(row, figure, unitFor(form.template, units, row.kind, row.units), locale);
  }

  function fields(rows: readonly Quantity[]) {
    const ofDriver = (row: Quantity) => form.driver.includes(row) || form.power.includes(row);
    const textKey = (row: Quantity) => `${ofDriver(row) ? "driver" : load} ${row.name}`;
    const set = (row: Quantity, value: Preset, text = "") =>
      change({
        texts: { ...texts, [textKey(row)]: text },
        ...(ofDriver(row)
          ? { driver: { ...driver, [row.name]: value } }
          : { typed: { ...typed, [load]: { ...typed[load], [row.name]: value } } }),
      });
    const hintFor = (row: Quantity) =>
      form.faulty.includes(row) || !form.main.includes(row)
        ? undefined
        : row.name in given || isPart(row) || (valueOf(row, given) === null && !row.guessed)
          ? ""
          : say(ASSUMED);
    return (
      <div className="me-fields">
        {rows.map((row) => (
          <RowField
            key={`${load} ${row.name}`}
            row={row}
            unit={unitFor(form.template, units, row.kind, row.units)}
            value={isPart(row) ? (given[row.name] ?? null) : valueOf(row, given)}
            typed={texts[textKey(row)] || undefined}
            placeholder={
              isPart(row)
                ? say(WORDS.forMe)
                : mayBeEmpty(row)
                  ? (workedOut(row) ?? (row.role === "result" ? say(WORDS.table) : ""))
                  : undefined
            }
            hint={hintFor(row)}
            onChange={(value, text) => set(row, value, text)}
          />
        ))}
      </div>
    );
  }

  const [driverGiven] = useState(form.driver.some(({ name }) => (driver[name] ?? null) !== null));
  const asked = [...form.main, ...form.power, ...form.assumed, ...form.test].map(({ name }) => name).join(" ");
  const typedTexts = JSON.stringify(
    Object.fromEntries(
      Object.keys(form.values).flatMap((name) => {
        const text = texts[`${load} ${name}`] || texts[`driver ${name}`];
        return text ? [[name, text]] : [];
      }),
    ),
  );
  const suspects = [...form.driver, ...form.main]
    .flatMap(({ name, kind }) => (name in form.values && (kind !== "text" || name === driverRows().engine) ? name : []))
    .join(" ");
  if (picking) return <Gallery focused onChoose={(chosen) => (change({ load: chosen }), setPicking(false))} />;
  return (
    <>
      <div className="me-picked">
        <MachinePicture kind={load} />
        <ViewTitle focused={focused || picking === false}>{say(GALLERY[load].title)}</ViewTitle>
        <Button onClick={() => setPicking(true)}>{say(WORDS.another)}</Button>
      </div>
      <p className="me-aside">{say(WORDS.how)}</p>
      {fields(form.main)}
      <h2 className="me-heading">{say(WORDS.power)}</h2>
      {fields(form.power)}
      <div>
        {form.more.length > 0 && (
          <details>
            <summary>{say(WORDS.more)}</summary>
            {fields(form.more)}
          </details>
        )}
        {form.test.length > 0 && (
          <details>
            <summary>{say(WORDS.test)}</summary>
            {fields(form.test)}
          </details>
        )}
        <details open={driverGiven}>
          <summary>{say(WORDS.driver)}</summary>
          {fields(form.driver)}
        </details>
        <UnitsChoice value={units} onChange={(chosen) => change({ units: chosen })} />
        <MethodChoice value={method} onChange={(chosen) => change({ method: chosen })} />
      </div>
      <StockLink />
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
            <Offer
              key={sized.design.sheet}
              sized={sized}
              units={units}
              suspects={suspects}
              asked={asked}
              texts={typedTexts}
            />
          ))}
        </div>
      )}
      <h2 className="me-heading me-rule">{say(ASSUMED_TITLE)}</h2>
      {fields(form.assumed.filter((row) => row.name in given || !worked?.has(row.name) || worked.counts(row)))}
    </>
  );
}
