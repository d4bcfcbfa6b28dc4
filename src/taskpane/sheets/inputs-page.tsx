// The sheet itself, for a pane that has no spreadsheet beside it.
import { Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { MOST_CHARACTERS } from "../../functions/arguments/argument";
import { t } from "../../language";
import { sheetOf } from "../../sizing";
import { isError } from "../../spreadsheet/plan";
import { Calculation } from "../../worksheets";
import { FIELDS, sameValue, valueOf } from "../../worksheets/design/design";
import { isLookup, type Check, type Quantity } from "../../worksheets/model/rows";
import type { Section } from "../../worksheets/model/section";
import { fails } from "../../worksheets/model/verdicts";
import { quantityText } from "../../worksheets/results/as-text";
import { checksOf, quantitiesOf, type WorksheetSection } from "../../worksheets/results/worksheet";
import { Figures } from "../controls/figures";
import { CheckLines, Tally, VerdictMark } from "../rows/checks";
import { RowField } from "../rows/row-field";
import { usePane } from "../shell/context";
import { designLink, type DesignProps } from "./sheet-page";
import { assumptionsOf } from "../../worksheets/results/data";
import { fieldText } from "../rows/typed";
import { unitFor } from "../../worksheets/model/unit-systems";
import { ASSUMED } from "../../worksheets/design/provenance";

const WORDS = {
  title: t("Title block", "Identitas"),
  countsAs: t("Counts as", "Dihitung sebagai"),
};

/** Of a table of loads, the lines in use and one more. */
function rowsOf({ rows }: Section, calculation: Calculation): (Quantity | Check)[] {
  return rows.flatMap((row) => {
    if (row.role !== "loads") return row.role === "range" ? [] : [row];
    const empty = row.lines.filter(({ cells }) => cells.every(({ name }) => calculation.value(name) === ""));
    return row.lines.filter((line) => empty.indexOf(line) < 1).flatMap(({ cells }) => cells);
  });
}

function SectionRows({ sheet: { worksheet }, reading: { design, units }, at }: DesignProps & { readonly at: number }) {
  const { say, language, locale, shelf } = usePane();
  const template = sheetOf(design);
  const calculation = new Calculation(template, design.values);
  const [section, sections] = [template.sections[at], worksheet.sections.slice(at, at + 1)];
  const steps = quantitiesOf({ sections });
  const textOf = (step: (typeof steps)[number]) => worksheet.translate(quantityText(step, language), language);
  const typedIn = (section ? rowsOf(section, calculation) : []).filter(
    (row): row is Quantity => (row.role === "input" || isLookup(row)) && calculation.counts(row),
  );

  const assumed = new Set(assumptionsOf(worksheet).map(({ row }) => row.name));
  const fields = typedIn.map((row) => {
    const [value, counted, step] = [
      valueOf(row, design.values),
      calculation.value(row.name),
      steps.find(({ name }) => name === row.name),
    ];
    const [unit, follows] = [unitFor(template, units, row.kind, row.units), row.role === "input" && !!row.follows];
    const differs =
      row.role === "input" &&
      !follows &&
      (typeof counted === "number" || typeof counted === "string") &&
      counted !== "" &&
      !sameValue(value, counted);
    return (
      <RowField
        key={row.name}
        row={row}
        unit={unit}
        value={value}
        typed={design.typed?.[row.name]}
        placeholder={
          row.role === "result"
            ? quantityText({ value: null, ...step, unit: "" }, language)
            : follows && typeof counted === "number"
              ? fieldText(row, counted, unit, locale)
              : undefined
        }
        hint={
          differs && step
            ? `${say(WORDS.countsAs)} ${textOf(step)}`
            : assumed.has(row.name)
              ? [ASSUMED, row.note].flatMap((words) => (words ? say(words) : [])).join(". ")
              : undefined
        }
        onChange={(typed, text) => shelf?.set(row.name, typed, text)}
      />
    );
  });
  const results = steps.filter(({ name, value }) => isError(value) || !typedIn.some((row) => row.name === name));
  const figures = results.map((step) => ({
    label: (
      <>
        {say(step.label)}
        {step.fault && <small>{say(step.fault)}</small>}
      </>
    ),
    value: textOf(step),
  }));
  return (
    <div className="me-rows">
      <div className="me-fields">{fields}</div>
      {figures.length > 0 && <Figures figures={figures} />}
      <CheckLines checks={checksOf({ sections })} />
    </div>
  );
}

function Fold({ section, at, ...props }: DesignProps & { readonly section: WorksheetSection; readonly at: number }) {
  const { say } = usePane();
  const [open, setOpen] = useState(at === 0);
  const failed = checksOf({ sections: [section] }).filter(({ verdict }) => fails(verdict));
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {say(section.title)} {failed[0] && <VerdictMark verdict={failed[0].verdict} />}
      </summary>
      {open && <SectionRows {...props} at={at} />}
    </details>
  );
}

function InputsPage(props: DesignProps) {
  const { say, shelf } = usePane();
  const { worksheet } = props.sheet;
  return (
    <>
      <div>
        <details>
          <summary>{say(WORDS.title)}</summary>
          <div className="me-fields">
            {Object.entries(FIELDS).map(([name, label]) => (
              <Field key={name} label={say(label)}>
                <Input
                  defaultValue={String(props.reading.design.values[name] ?? "")}
                  maxLength={MOST_CHARACTERS}
                  onChange={(_, { value }) => shelf?.set(name, value.trim() || null)}
                />
              </Field>
            ))}
          </div>
        </details>
        {worksheet.sections.map((section, at) => (
          <Fold key={at} {...props} section={section} at={at} />
        ))}
      </div>
      <div className="me-foot">
        <output>
          <Tally worksheet={worksheet} />
        </output>
      </div>
    </>
  );
}

export const INPUTS = designLink(
  t("Inputs and checks", "Masukan dan pemeriksaan"),
  t("Change any figure or part", "Ubah angka atau komponen mana pun"),
  InputsPage,
);
