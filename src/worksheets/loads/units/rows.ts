// The rows and steps that several working units have.
import { t, type Text } from "../../../language";
import { WORKING_FIGURES, type UnitKind, type WorkingFigure } from "../../../tables/data/working-materials";
import { withUnit } from "../../../units/format";
import { KINDS } from "../../../units/kinds";
import { CHOSEN, DEMAND, FINE, WHOLE } from "../../model/common-rows";
import { stepped, type Formula } from "../../model/formulas";
import { inBoth } from "../../model/patterns";
import {
  check,
  holds,
  input,
  lookup,
  result,
  type Check,
  type Input,
  type Quantity,
  type Result,
} from "../../model/rows";
import type { ShopItem } from "../../model/section";
import type { Step } from "./unit";

/** In kg/mm³. */
export const STEEL = "rotor_density/10^9";
/** The capacity wanted, in kg/h. */
export const WANTED = "1000*capacity_wanted";
export const OMEGA = "angular_speed";
/** With an engine's throttle wide open. */
export const TOP_OMEGA = "top_angular_speed";
export const angularSpeed = (name: string, label: Text, symbol: string, speed: string) =>
  result(name, label, symbol, "number", `PI()*${speed}/30`, { fixedUnit: "rad/s" });
export const upTo = (step: number, figure: string): string => `${step}*ROUNDUP((${figure})/${step}-0.000001, 0)`;
export const disc = (diameter: string, thickness: string): string =>
  `(rotor_density*PI()*${diameter}^2*${thickness}/(4*10^9))`;

export const step = (title: Text, purpose: Text, ...rows: (Quantity | Check)[]): Step => ({ title, purpose, rows });

export const listed = (kind: UnitKind, property: string, which = "typical"): string =>
  `WORKING_MATERIAL("${kind}", material, "${property}"${which === "typical" ? "" : `, "${which}"`})`;

/** A builder for a unit's rows that are read from the table of materials. */
export const figuresOf =
  (unit: UnitKind) =>
  (name: string, label: Text, symbol: string, property: WorkingFigure): Result => {
    const [, kind, shown] = WORKING_FIGURES[property];
    return lookup(name, label, symbol, kind, listed(unit, property), {
      fixedUnit: kind === "number" && shown ? shown : undefined,
    });
  };

export const LABELS = {
  energy: t("Energy that a tonne takes", "Energi untuk tiap ton"),
  shear: t("Shear strength", "Kekuatan geser"),
  density: t("Density as fed", "Massa jenis bahan umpan"),
  tip: t("Usual tip speed", "Kecepatan ujung yang lazim"),
  least: t("Least diameter", "Diameter terkecil"),
};
export const ENERGY = { row: "specific_energy", property: "energy" };
export const TITLES = {
  rotor: t("Size and Speed of the Rotor", "Ukuran dan Putaran Rotor"),
  mass: t("Mass of the Rotor", "Massa Rotor"),
  knives: t("Knives", "Pisau"),
};

/** A size or a count that sizing chooses. Its own figure only holds the place until then. */
export const part = (name: string, label: Text, symbol: string, suggestion: Formula, extra?: Partial<Input>): Input =>
  input(name, label, symbol, "length", 100, { ...CHOSEN, suggestion, ...extra });
export const counted = (name: string, label: Text, symbol: string, suggestion: string): Input =>
  input(name, label, symbol, "number", 2, { ...CHOSEN, ...WHOLE, suggestion, max: 1000 });

export const diameterNeeded = (formula: string) =>
  result("diameter_needed", t("Diameter needed", "Diameter yang diperlukan"), "D_min", "length", formula);
export const lengthNeeded = (formula: string) =>
  result("length_needed", t("Length needed", "Panjang yang diperlukan"), "L_min", "length", formula);
export const rotorDiameter = (suggestion: string) =>
  part("rotor_diameter", t("Diameter of the rotor", "Diameter rotor"), "D", suggestion, { preset: 400, min: 20 });
export const rotorLength = (suggestion: string) =>
  part("rotor_length", t("Length of the rotor", "Panjang rotor"), "L", suggestion, { preset: 200 });
export const rotorMass = (formula: string) =>
  result("rotor_mass", t("Mass of the rotor", "Massa rotor"), "m_r", "mass", formula);

/** The speed is rounded up, so that no capacity is lost by it. */
export const rotorSpeed = (needed: string): Quantity[] => [
  result("speed_needed", t("Speed that suits it", "Putaran yang sesuai"), "n_0", "speed", needed),
  input("load_speed", t("Speed of the rotor", "Putaran rotor"), "n", "speed", 500, {
    ...CHOSEN,
    suggestion: "ROUNDUP(speed_needed-0.000001, IF(speed_needed<200, 1, 0))",
  }),
  angularSpeed(OMEGA, t("Angular speed", "Kecepatan sudut"), "ω", "load_speed"),
  result("tip_speed", t("Tip speed", "Kecepatan ujung"), "v", "velocity", "PI()*rotor_diameter*load_speed/60000"),
];

const ANOTHER_WAY = t(
  "The method does not cover this. Change it, or use the load “force” with a measured one",
  "Metode ini tidak mencakupnya. Ubahlah, atau pakai beban “gaya” dengan nilai terukur",
);

/** Nothing is extrapolated: outside the method's range, this check fails and names the range. */
export function within(
  row: Pick<Quantity, "name" | "label" | "kind">,
  least: number | undefined,
  most: number | undefined,
  unit = row.kind === "text" ? "" : KINDS[row.kind].unit,
  figure = row.name,
): Check {
  const [from, to] = [least, most].map((end) => withUnit(String(end), unit));
  const range =
    least === undefined
      ? t(`up to ${to}`, `sampai ${to}`)
      : most === undefined
        ? t(`from ${from}`, `mulai ${from}`)
        : t(`${least} to ${to}`, `${least} sampai ${to}`);
  const tests = [
    least !== undefined && `ROUND(${figure}, 6)>=${least}`,
    most !== undefined && `ROUND(${figure}, 6)<=${most}`,
  ].filter(Boolean);
  const scope = t("within the method's range", "dalam rentang metode");
  return holds(
    `${row.name}_range`,
    inBoth((language) => `${row.label[language]}: ${scope[language]}, ${range[language]}`),
    `AND(${tests.join(", ")})`,
    ANOTHER_WAY,
    { about: "range" },
  );
}
export const ranged = (row: Quantity, least: number | undefined, most: number | undefined) => [
  row,
  within(row, least, most),
];

/** The speed from the table's tip speed, which must stay within the table's range. */
export const byTipSpeed = (kind: UnitKind): (Quantity | Check)[] => [
  ...rotorSpeed("60000*tip_usual/(PI()*rotor_diameter)"),
  check(
    "tip_slow",
    t("Tip speed: the method's lowest", "Kecepatan ujung: terendah menurut metode"),
    "velocity",
    `tip_speed ≥ ${listed(kind, "tip speed", "low")}`,
    t("Raise the speed, or use a larger rotor", "Naikkan putaran, atau perbesar rotor"),
    { about: "range" },
  ),
  check(
    "tip_fast",
    t("Tip speed: the method's highest", "Kecepatan ujung: tertinggi menurut metode"),
    "velocity",
    `tip_speed ≤ ${listed(kind, "tip speed", "high")}`,
    t("Lower the speed, or use a smaller rotor", "Turunkan putaran, atau perkecil rotor"),
    { about: "range" },
  ),
];

export const pieceSize = (label: Text, usual: string): Input =>
  input("piece_size", label, "x", "length", null, { ...DEMAND, follows: usual, guessed: "TRUE" });

/** Friction and windage, in Goryachkin's form. A rotor above the smallest of its kind has heavier bearings. */
export const idle = (windage: number, smallest: string): string =>
  `${OMEGA}*MAX(1, rotor_diameter/${smallest})/2000+${windage}*rotor_diameter*rotor_length*tip_speed^3/10^9`;

const BOLTS = [6, 8, 10, 12, 16, 20, 24];
/** A coarse thread's stress area is a little over this share of its diameter squared. */
const STRESS_AREA = 0.55;

/** Knives of one width on a rotor, and the bolts that hold them against the cut and their own pull. */
export function knives(knife: {
  length: string;
  width: number;
  radius: string;
  thinnest: number;
  leastBolt: number;
  leastBolts: number;
  force?: string;
  inBending?: boolean;
}): Step {
  const { length, width, radius, thinnest, leastBolt, leastBolts, force = "peak_force", inBending = true } = knife;
  const bolts = BOLTS.filter((size) => size >= leastBolt);
  return step(
    TITLES.knives,
    t(
      "A knife is assumed to overhang its seat by 15 mm and to be loaded over 50 mm. Its bolts hold both the cut and its own pull",
      "Pisau diasumsikan menjulur 15 mm dari dudukannya dan terbebani selebar 50 mm. Bautnya menahan gaya potong dan gaya sentrifugal pisau",
    ),
    result("knife_length", t("Length of a knife", "Panjang pisau"), "l_k", "length", length),
    ...(inBending
      ? [
          result(
            "knife_needed",
            t("Thickness that a knife needs", "Tebal pisau yang diperlukan"),
            "t_min",
            "length",
            `SQRT(6*${force}*15/(50*knife_stress))`,
          ),
        ]
      : []),
    part(
      "knife_thickness",
      t("Thickness of a knife", "Tebal pisau"),
      "t_k",
      inBending ? `MAX(${thinnest}, ${upTo(2, "knife_needed")})` : String(thinnest),
      { preset: thinnest },
    ),
    check(
      "knife",
      t("Knife's thickness", "Tebal pisau"),
      "length",
      `knife_thickness ≥ MAX(${thinnest}${inBending ? ", knife_needed" : ""})`,
      t("Use thicker knives", "Pertebal pisau"),
    ),
    result(
      "knife_mass",
      t("Mass of a knife", "Massa satu pisau"),
      "m_k",
      "mass",
      `${STEEL}*knife_thickness*${width}*knife_length`,
      FINE,
    ),
    result("knife_radius", t("Radius of its centre", "Jari-jari titik beratnya"), "r_k", "length", radius),
    result(
      "knife_pull",
      t("Its centrifugal pull", "Gaya sentrifugalnya"),
      "F_c",
      "force",
      `knife_mass*knife_radius*${TOP_OMEGA}^2/1000`,
    ),
    counted(
      "knife_bolts",
      t("Bolts in each knife", "Jumlah baut tiap pisau"),
      "N",
      `MAX(${leastBolts}, ROUNDUP(knife_length/80, 0))`,
    ),
    check(
      "bolt_spacing",
      t("Bolts at most 80 mm apart", "Jarak baut paling jauh 80 mm"),
      "length",
      "knife_length/knife_bolts ≤ 80",
      t("Use more bolts", "Tambah baut"),
    ),
    result(
      "bolt_needed",
      t("Diameter that a bolt needs", "Diameter baut yang diperlukan"),
      "d_min",
      "length",
      `SQRT(SQRT(${force}^2+knife_pull^2)/(${STRESS_AREA}*knife_bolt_stress*knife_bolts))`,
    ),
    part(
      "knife_bolt",
      t("Diameter of those bolts", "Diameter baut itu"),
      "d_b",
      stepped(
        "bolt_needed",
        bolts.map((size) => [size, size]),
      ),
      { preset: leastBolt },
    ),
    check(
      "knife_bolt",
      t("Knife's bolts", "Baut pisau"),
      "length",
      `knife_bolt ≥ MAX(${leastBolt}, bolt_needed)`,
      t("Use thicker or more bolts", "Perbesar atau tambah baut"),
    ),
  );
}
export const KNIVES_INERTIA = "knives*knife_mass*knife_radius^2";

export const knifeItem = (width: number): ShopItem => ({
  id: "knife",
  count: "knives",
  name: t(
    "Knife, hardened and tempered, with locked class 8.8 bolts",
    "Pisau, dikeraskan dan ditemper, dengan baut kelas 8.8 berpengunci",
  ),
  sizes: t(
    `{knife_length} × ${width} mm × {knife_thickness}; {knife_bolts} bolts M{knife_bolt:mm}`,
    `{knife_length} × ${width} mm × {knife_thickness}; {knife_bolts} baut M{knife_bolt:mm}`,
  ),
});
export const item = (id: string, count: ShopItem["count"], name: Text, sizes: Text): ShopItem => ({
  id,
  count,
  name,
  sizes,
});

export const FOOD_CONTACT = t(
  "Make the parts that touch food of stainless steel, and feed with a pusher.",
  "Buat bagian yang menyentuh pangan dari baja tahan karat, dan umpankan bahan dengan pendorong.",
);

/** `density` is the mass that a cubic metre of the rotor's cylinder may hold. */
export const batchFits = (density: string): Check =>
  check(
    "batch_fits",
    t("Batch fits in the rotor", "Bahan muat di dalam rotor"),
    "mass",
    `batch_mass ≤ ${density}*PI()*rotor_diameter^2*rotor_length/(4*10^9)`,
    t("Use a larger rotor, or a smaller batch", "Perbesar rotor, atau kurangi muatannya"),
  );
