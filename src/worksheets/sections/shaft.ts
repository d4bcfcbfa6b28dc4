import { t } from "../../language";
import {
  check,
  given,
  input,
  result,
  stated,
  type LoadRow,
  type Preset,
  type Row,
  type Section,
  type Source,
} from "../template";
import { material, safetyOf, SIGNED, yieldOf } from "./common";
import { furtherChecks } from "./shaft-checks";

export interface ShaftDesign {
  readonly power: Source;
  readonly speed: Source;
  readonly supports: readonly [a: Preset, b: Source];
  /** Rows that the loads are worked from. */
  readonly before?: readonly Row[];
  readonly loads: readonly LoadRow[];
  readonly material: string;
  readonly ownYield?: string;
  readonly safety: number;
  readonly diameter: number;
  readonly bore?: number;
  readonly allChecks?: boolean;
}

const PLANES = [
  { name: "_vertical", mark: "v", words: t("vertical", "vertikal") },
  { name: "_horizontal", mark: "h", words: t("horizontal", "horizontal") },
  { name: "", mark: "", words: t("resultant", "resultan") },
];

const REACTIONS = ["a", "b"].flatMap((at, row) =>
  PLANES.map(({ name, mark, words }, column) =>
    result(
      `reaction_${at}${name}`,
      t(`Reaction at ${at}, ${words.en}`, `Reaksi di ${at}, ${words.id}`),
      `R_${at}${mark}`,
      "force",
      `INDEX(SHAFT_REACTIONS(support_a, support_b, loads), ${row + 1}, ${column + 1})`,
      {
        digits: "signed",
        note: mark
          ? t(`Σ moments about ${row ? "a" : "b"} = 0`, `Σ momen terhadap ${row ? "a" : "b"} = 0`)
          : t(`R${at} = √(R${at}v² + R${at}h²)`, `R${at} = √(R${at}v² + R${at}h²)`),
      },
    ),
  ),
);

const strength = (design: ShaftDesign): Section => ({
  title: t("Shaft", "Poros"),
  parts: [[t("Shaft", "Poros"), `Ø {shaft_diameter}${design.ownYield ? "" : ", {shaft_material}"}`]],
  rows: [
    given("shaft_power", t("Power carried", "Daya yang diteruskan"), "P", "power", design.power),
    given("shaft_speed", t("Shaft speed", "Putaran poros"), "n", "speed", design.speed),
    result("shaft_torque", t("Torque", "Torsi"), "T", "torque", "TORQUE_FROM_POWER(shaft_power, shaft_speed)"),
    input("support_a", t("Position of support a", "Posisi tumpuan a"), "a", "length", design.supports[0], SIGNED),
    given("support_b", t("Position of support b", "Posisi tumpuan b"), "b", "length", design.supports[1], SIGNED),
    ...(design.before ?? []),
    { role: "loads", rows: design.loads },
    ...REACTIONS,
    result(
      "max_moment",
      t("Largest bending moment", "Momen lentur terbesar"),
      "M",
      "torque",
      "SHAFT_MAX_MOMENT(support_a, support_b, loads)",
    ),
    material("shaft_material", design.material),
    yieldOf("shaft", design.ownYield),
    safetyOf("shaft", design.safety),
    result(
      "min_diameter",
      t("Least diameter, by largest shear", "Diameter minimum, menurut geser maksimum"),
      "d_min",
      "length",
      `SHAFT_DIAMETER(max_moment, shaft_torque, ${stated("shaft_yield", "MPa")}, shaft_safety, 0.5, bore_ratio)`,
    ),
    input("shaft_diameter", t("Shaft diameter chosen", "Diameter poros yang dipilih"), "d", "length", design.diameter, {
      suggestion: 'SHAFT_STANDARD_DIAMETER(MAX(min_diameter, ample_diameter), "bearing")',
    }),
    input("shaft_bore", t("Its bore", "Diameter lubangnya"), "d_i", "length", design.bore ?? 0, {
      allow: "zero",
      note: t("0 for a solid shaft", "0 untuk poros pejal"),
    }),
    result(
      "bore_ratio",
      t("Bore over diameter", "Perbandingan lubang dan diameter"),
      "k",
      "number",
      "shaft_bore/shaft_diameter",
    ),
    result(
      "shaft_stress",
      t("Largest shear stress", "Tegangan geser maksimum"),
      "τ",
      "stress",
      "SHAFT_STRESS(max_moment, shaft_torque, shaft_diameter, shaft_bore)",
    ),
    check("shaft_strength", t("Shaft strength", "Kekuatan poros"), "length", "shaft_diameter", "≥", "min_diameter"),
  ],
});

export const shaft = (design: ShaftDesign): Section[] => [strength(design), furtherChecks(design.allChecks ?? false)];

/** A belt's or chain's pull on the shaft, at an angle, with the weight of its wheel. */
export function driveLoad(
  force: string,
  position: Preset,
  angle: number,
  weight: Preset,
): { rows: Row[]; load: LoadRow } {
  return {
    rows: [
      input("pull_angle", t("Direction of the drive's pull", "Arah tarikan transmisi"), "α", "angle", angle, {
        ...SIGNED,
        note: t("Below the horizontal; 90° is straight down", "Di bawah bidang datar; 90° lurus ke bawah"),
      }),
      input("wheel_weight", t("Weight of the pulley or sprocket", "Berat puli atau sproket"), "W_p", "force", weight, {
        allow: "zero",
      }),
    ],
    load: {
      label: t("Drive pull and wheel", "Tarikan transmisi dan roda"),
      position,
      vertical: { formula: `${force}*SIN(RADIANS(pull_angle))+wheel_weight` },
      horizontal: { formula: `${force}*SIN(RADIANS(90-pull_angle))` },
      weight: { formula: "wheel_weight" },
    },
  };
}
