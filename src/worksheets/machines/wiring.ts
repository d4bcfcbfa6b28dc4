// How a machine's stages are joined to the motor, to one another and to their shafts.
import { t } from "../../language";
import { overhung } from "../elements/shaft/load-table";
import { CHOSEN, FINE, SIGNED } from "../model/common-rows";
import { outer } from "../model/formulas";
import { inBoth } from "../model/patterns";
import { refer } from "../model/reference";
import { check, from, input, result, type LoadRow, type Preset, type Row, type Source } from "../model/rows";
import type { Section } from "../model/section";
import type { Story } from "../model/story";
import type { Stage } from "../stages";
import { speedCheck, TOO_SHORT, wantedSpeed } from "../stages/shared-rows";
import { handOverRows } from "../stages/stage-type";

export interface Seat {
  readonly position: Preset;
  /** The direction of the pull, in degrees below the horizontal. */
  readonly angle: number;
  readonly weight: Preset;
  /** The prefix of the shaft's rows. */
  readonly prefix?: string;
  /** True for a countershaft's second wheel, which drives the next stage. */
  readonly outgoing?: boolean;
  /** Present where its position follows the span: how far outside a bearing it opens, below zero on the left, and the shaft under it. */
  readonly outside?: { readonly by: number; readonly shaft: string };
}

/** A stage's wheel as a load on a shaft, with the inputs that it needs there. `jam` is the power that a jam brings to the stage. */
export function mounted(
  stage: Stage,
  jam: string,
  { position, angle, weight, prefix, outgoing, outside }: Seat,
): { rows: Row[]; load: LoadRow } {
  const wheel = stage.wheels?.[outgoing ? 0 : 1];
  if (!wheel) throw new RangeError(`A ${stage.kind} has no wheel.`);
  const { title, pull, power = stage.rows.powerIn, width, outer: diameter } = wheel;
  const [angleRow, weightRow] = outgoing ? ["out_pull_angle", "out_wheel_weight"] : ["pull_angle", "wheel_weight"];
  const named = (en: string, id: string) =>
    outgoing ? t(`${en}, next stage`, `${id}, tingkat berikutnya`) : t(en, id);
  const resolved = (force: string) => ({
    vertical: `${outer(force)}*SIN(RADIANS(${angleRow}))+${weightRow}`,
    horizontal: `${outer(force)}*SIN(RADIANS(90-${angleRow}))`,
  });
  const { vertical, horizontal } = pull ? resolved(pull) : { vertical: weightRow, horizontal: "0" };
  const direction = input(
    angleRow,
    named("Direction of the drive's pull", "Arah tarikan transmisi"),
    "α",
    "angle",
    angle,
    {
      ...SIGNED,
      note: t("Below the horizontal; 90° is straight down", "Di bawah bidang datar; 90° lurus ke bawah"),
    },
  );
  const [across, overhangRow] = [
    outer(typeof width === "string" ? width : width.estimate),
    outgoing ? "out_wheel_overhang" : "wheel_overhang",
  ];
  const place =
    outside &&
    overhung(
      overhangRow,
      named("From the wheel to its bearing", "Jarak roda ke bantalannya"),
      outside.by < 0 ? "left" : "right",
      Math.abs(outside.by),
      across,
      outside.shaft,
    );
  return {
    rows: [
      ...(place ? [place.row] : []),
      ...(pull ? [direction] : []),
      input(weightRow, named("Weight of the wheel", "Berat roda transmisi"), "W_p", "force", weight, {
        ...CHOSEN,
        allow: "zero",
        home: `${stage.id} ${outgoing ? "driver" : "driven"} weight`,
        suggestion: `ROUNDUP(${outer(wheel.weight)}, 0)`,
      }),
    ],
    load: {
      label: named("Drive pull and wheel", "Tarikan transmisi dan roda"),
      position,
      follows: place && { position: place.position },
      vertical: from(vertical),
      horizontal: from(horizontal),
      weight: from(weightRow),
      inJam: pull && resolved(`${pull}*MAX(1, ${jam}/${power})`),
      width: across,
      wheel: {
        overhang: place && refer(overhangRow, prefix),
        caption: inBoth((language) => `${title[language]} Ø {${diameter}}`),
        diameter,
        width: typeof width === "string" ? width : undefined,
        weight: refer(weightRow, prefix),
      },
    },
  };
}

const STORY: Story = {
  topics: [
    {
      title: t("Speed of the Working Shaft", "Putaran Poros Kerja"),
      so: t(
        "The drive turns the working shaft at {output_speed}, where {n_wanted} is wanted. At that speed the capacity is {driven_capacity}.",
        "Transmisi memutar poros kerja pada {output_speed}, sedangkan yang diinginkan {n_wanted}. Pada putaran itu kapasitasnya {driven_capacity}.",
      ),
      checks: { speed_error: t("the departure from the wanted speed is %", "selisih putaran tersebut %") },
    },
  ],
};

/** `wanted` is absent where the load has `n_wanted` among its own rows. */
export const output = (last: Stage, wanted: Source | undefined, asDriven: readonly Row[] = []): Section => ({
  kind: "other",
  story: STORY,
  title: t("Output of the drive", "Keluaran transmisi"),
  rows: [
    ...(wanted === undefined ? [] : [wantedSpeed(wanted)]),
    result("output_speed", t("Speed of the working shaft", "Putaran poros kerja"), "n", "speed", last.rows.speedOut),
    result(
      "output_torque",
      t("Design torque at the working shaft", "Torsi rencana pada poros kerja"),
      "T",
      "torque",
      handOverRows(last.prefix).torqueOut,
    ),
    speedCheck("output_speed"),
    ...asDriven,
  ],
});

export const MACHINE_NOT_COVERED = t(
  "room between the rotor and the next shaft, guards, wiring and motor protection, an engine's clutch, the frame, seals and lubrication",
  "ruang antara rotor dan poros sebelahnya, pelindung, kabel dan pengaman motor, kopling gesek motor bakar, rangka, sil dan pelumasan",
);

/** A row of a stage with two shafts side by side. `others` are the diameters of any other wheel on each of them. */
export function shaftRoom({ wheels = [], center }: Stage, others: readonly (string | undefined)[]): Row[] {
  const reach = (side: number, shaft: string) =>
    `MAX(${[wheels[side]?.outer, others[side]].flatMap((each) => (each ? outer(each) : [])).join(", ")})+N(${shaft})`;
  if (!center) return [];
  return [
    check(
      "shaft_room",
      t("Wheels clear the other shaft", "Roda bebas dari poros sebelahnya"),
      "length",
      `${outer(center)} ≥ MAX(${reach(0, "driven_shaft")}, ${reach(1, "driver_shaft")})/2+wheel_gap`,
      t(
        "Lengthen the centre distance, or use a smaller wheel on either shaft",
        "Perpanjang jarak sumbu, atau perkecil roda pada salah satu poros",
      ),
      { about: "fit", supply: TOO_SHORT },
    ),
  ];
}

/** A spoked wheel has most of its mass in its rim. */
export const wheelInertia = (diameter: string | undefined): Row =>
  result(
    "wheel_inertia",
    t("Moment of inertia of the wheel", "Momen inersia roda transmisi"),
    "I_p",
    "inertia",
    diameter ? `0.6*wheel_weight/9.80665*(${outer(diameter)}/2000)^2` : "0",
    FINE,
  );
