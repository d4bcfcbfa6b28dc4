// What passes between a design and the studies of its machine.
import { t, type Text } from "../../language";
import { refuse } from "../../refusal";
import { tidy } from "../../units/format";
import { FIELDS, settableRows, type Design, type DesignValues } from "../design/design";
import { ENGINE_SPEEDS } from "../elements/motor/series";
import type { Template } from "../machines/template";
import { totalOf } from "../results/total";
import type { Worksheet } from "../results/worksheet";
import { runCell, RUNS } from "./runs";

const numbersOf =
  ({ value }: Pick<Worksheet, "value">) =>
  (name?: string) => {
    const figure = name && value(name);
    return typeof figure === "number" ? tidy(figure) : undefined;
  };

/** A study of a design, or the economics of a trial. `price` is the machine's, where it has been costed. */
export function studyOf(sheet: string, source: Worksheet, price?: number): Design {
  const [number, driver] = [numbersOf(source), source.machine.driver?.rows];
  const isEngine = !!driver && Object.keys(ENGINE_SPEEDS).some((fuel) => fuel === source.value(driver.series));
  const [capacity, rated] = [number("capacity_wanted") ?? number("capacity"), number(driver?.power)];
  const total = totalOf(source.shop);
  // These only stand in for what the built machine will cost and draw.
  const guesses =
    sheet === "economics"
      ? {
          machine_price: price === undefined && total.lacking === 0 ? total.sum : undefined,
          power_drawn: isEngine ? undefined : rated,
        }
      : {};
  const figures =
    sheet === "economics"
      ? {
          machine_price: price,
          capacity: number("mean_capacity") ?? capacity,
          power_drawn: number("mean_power"),
          fuel_use: number("fuel_rate"),
        }
      : { design_capacity: capacity, motor_rating: rated };
  const present = (all: Readonly<Record<string, number | undefined>>) =>
    Object.entries(all).flatMap(([name, figure]) => (figure === undefined ? [] : [[name, figure] as const]));
  const fields = Object.keys(FIELDS).flatMap((name, i) => {
    const text = source.fields[i]?.value;
    return typeof text === "string" && name !== "date" ? [[name, text] as const] : [];
  });
  return {
    sheet,
    values: Object.fromEntries<string | number>([...fields, ...present(guesses), ...present(figures)]),
    assumed: present(guesses).map(([name]) => name),
  };
}

/** The runs of a trial that have a power and a capacity, and its idle power. Powers are in kW. */
export interface Measured {
  readonly runs: readonly { readonly power: number; readonly capacity: number; readonly mass: number }[];
  readonly idle?: number;
}

export function measuredIn(trial: Pick<Worksheet, "value">): Measured {
  const number = numbersOf(trial);
  const runs = RUNS.flatMap((run) => {
    const [power, capacity, mass] = ["drawn", "capacity", "mass"].map((key) => number(runCell(run, key)));
    return power && capacity && mass ? { power, capacity, mass } : [];
  });
  return { runs, idle: number("idle_power") };
}

/** The trial's power as the readings of a design's own test, and what to tell the user. */
export function handedBack({ runs, idle }: Measured, template: Template): { values: DesignValues; told: Text } {
  const rows = settableRows(template);
  const slots = RUNS.map((n) => `meter_${n}`).filter((name) => rows.has(name));
  if (slots.length === 0)
    refuse(
      "This design has no test of its load to take a measured power.",
      "Rancangan ini tidak memiliki uji beban untuk menerima daya terukur.",
    );
  if (runs.length === 0)
    refuse(
      "The trial has no run with a power, a mass and a time.",
      "Belum ada pengujian yang daya, massa dan waktunya terisi.",
    );
  // Where there is no room for all, the highest are the safer ones to size by.
  const taken = runs.length > slots.length ? [...runs].sort((a, b) => b.power - a.power).slice(0, slots.length) : runs;
  const amount = rows.get("test_amount")?.kind;
  const mean = taken.reduce((sum, run) => sum + (amount === "mass" ? run.mass : run.capacity), 0) / taken.length;
  const watts = (power?: number) => (power === undefined ? null : tidy(1000 * power));
  const highest = taken.length < runs.length;
  return {
    values: {
      test: "meter",
      test_volts: null,
      idle_meter: watts(idle),
      ...(amount && { test_amount: tidy(mean) }),
      ...Object.fromEntries(slots.map((name, i) => [name, watts(taken[i]?.power)])),
    },
    told: t(
      `The load now rests on the trial's power. Runs taken: ${taken.length}${highest ? `, the highest of ${runs.length}` : ""}.`,
      `Beban kini didasarkan pada daya hasil uji. Pengujian yang dipakai: ${taken.length}${highest ? `, yang tertinggi dari ${runs.length}` : ""}.`,
    ),
  };
}
