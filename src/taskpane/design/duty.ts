// What the Design page asks for, found among the rows of a machine that drives the load.
import type { Locale } from "../../language";
import { isError } from "../../spreadsheet/plan";
import { Calculation, templateFor, type DesignValues, type Template, type UnitSystem } from "../../worksheets";
import { faultIn, settableRows, valueOf } from "../../worksheets/design/design";
import { driverRows } from "../../worksheets/elements/motor/section";
import { loadOf, type LoadKind } from "../../worksheets/loads";
import type { Method } from "../../worksheets/machines/template";
import { trainName } from "../../worksheets/machines/trains";
import type { Quantity } from "../../worksheets/model/rows";

export interface Duty {
  readonly load: LoadKind;
  readonly units: UnitSystem;
  readonly method?: Method;
  /** What the user has changed in each load's example. */
  readonly typed: Readonly<Partial<Record<LoadKind, DesignValues>>>;
  /** The motor at hand stays when the load changes. */
  readonly driver: DesignValues;
}

export const FIRST_DUTY: Duty = { load: "force", units: "si", typed: {}, driver: {} };

export const isPart = (row: Quantity): boolean => row.role === "input" && !!row.chosen;

export interface DutyForm {
  readonly template: Template;
  readonly main: readonly Quantity[];
  readonly more: readonly Quantity[];
  readonly driver: readonly Quantity[];
  /** Every figure on show, so that each train is sized for the same duty. A part left empty is absent. */
  readonly values: DesignValues;
  readonly faulty: readonly Quantity[];
}

export function formOf({ load, method, typed, driver: atHand }: Duty, locale: Locale): DutyForm {
  const { usualTrain, inputs } = loadOf(load);
  const template = templateFor(trainName({ stages: usualTrain, load }), method);
  const given = { ...typed[load], ...atHand };
  const [calculation, settable] = [new Calculation(template, given), settableRows(template)];
  const rows = (names: readonly string[]) =>
    names.flatMap((name) => settable.get(name) ?? []).filter(calculation.counts);
  const [main, more] = [rows(inputs.main), rows(inputs.more)];

  const isGiven = (name: string) => rows([name]).length > 0 && (given[name] ?? null) !== null;
  // A named engine has its own power, and only a motor at hand can be started from.
  const { series, engine, power, speed } = driverRows();
  const basis = template.machine.driver?.basis ?? [];
  const hidden = isGiven(engine) ? power : isGiven(power) ? undefined : basis;
  const driver = rows([series, engine, power, speed].concat(basis)).filter(({ name }) => name !== hidden);

  const asked = [...main, ...more, ...driver].filter((row) =>
    isPart(row) || row.role === "result" ? isGiven(row.name) : true,
  );
  const values = Object.fromEntries(asked.map((row) => [row.name, valueOf(row, given)]));
  const worked = new Calculation(template, values);
  // An optional row may yet be needed, with the other choices as they are.
  const lacking = asked.filter(({ name }) => values[name] === null && isError(worked.value(name)));
  const faulty = asked.filter((row) => lacking.includes(row) || faultIn(row, valueOf(row, values), locale));
  return { template, main, more, driver, faulty, values: { ...values, ...(method && { method }) } };
}
