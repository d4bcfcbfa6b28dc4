// What the Design page asks for, found among the rows of a machine that drives the load.
import type { Locale } from "../../language";
import { isError } from "../../spreadsheet/plan";
import { Calculation, templateFor, type DesignValues, type Template, type UnitSystem } from "../../worksheets";
import { faultIn, settableRows, valueOf } from "../../worksheets/design/design";
import { provenanceOf, assumedRows } from "../../worksheets/design/provenance";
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
  /** What was typed with a unit of its own, by its place and its row: "force load_force", "driver motor_power". */
  readonly texts?: Readonly<Record<string, string>>;
}

export const FIRST_DUTY: Duty = { load: "force", units: "si", typed: {}, driver: {} };

export const isPart = (row: Quantity): boolean => row.role === "input" && !!row.chosen;

/** Left empty, it is chosen, looked up or worked out. */
export const mayBeEmpty = (row: Quantity): boolean => row.role === "result" || isPart(row) || !!row.follows;

export interface DutyForm {
  readonly template: Template;
  readonly main: readonly Quantity[];
  /** Electric or engine, and the mains. */
  readonly power: readonly Quantity[];
  /** What is assumed until the user changes it, and has a row on every train. */
  readonly assumed: readonly Quantity[];
  /** The load's other figures, such as those from tables. */
  readonly more: readonly Quantity[];
  readonly driver: readonly Quantity[];
  readonly test: readonly Quantity[];
  /** What the user has typed. Every train is sized for that, and for one example of the rest. */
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
  const [main, test] = [rows(inputs.main), rows(inputs.test ?? [])];

  const isGiven = (name: string) => rows([name]).length > 0 && (given[name] ?? null) !== null;
  // A named engine has its own power, and only a motor at hand can be started from.
  const { series, mains, engine, power, speed } = driverRows();
  const basis = template.machine.driver?.basis ?? [];
  const hidden = isGiven(engine) ? power : isGiven(power) ? undefined : basis;
  const driver = rows([engine, power, speed].concat(basis)).filter(({ name }) => name !== hidden);
  const powered = rows([series, mains]);
  // A train that ends in a reducer has the fewest rows.
  const everywhere = settableRows(templateFor(trainName({ stages: ["reducer"], load })));
  const untouched = provenanceOf({ design: { sheet: template.name, values: {} }, unfixed: [] }, calculation);
  const assumed = assumedRows(untouched, calculation).filter(
    (row) => everywhere.has(row.name) && ![...main, ...powered, ...driver, ...test].includes(row),
  );
  const more = rows(inputs.more).filter((row) => !assumed.includes(row));

  const asked = [...main, ...powered, ...assumed, ...more, ...driver, ...test].filter((row) =>
    mayBeEmpty(row) ? isGiven(row.name) : row.name in given,
  );
  const values = Object.fromEntries(asked.map((row) => [row.name, valueOf(row, given)]));
  const worked = new Calculation(template, values);
  // An optional row may yet be needed, with the other choices as they are.
  const lacking = asked.filter(({ name }) => values[name] === null && isError(worked.value(name)));
  const faulty = asked.filter((row) => lacking.includes(row) || faultIn(row, valueOf(row, values), locale));
  return {
    template,
    main,
    power: powered,
    assumed,
    more,
    driver,
    test,
    faulty,
    values: { ...values, ...(method && { method }) },
  };
}
