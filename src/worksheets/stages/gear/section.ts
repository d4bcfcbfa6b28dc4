import { same, t } from "../../../language";
import { GEAR_MATERIALS } from "../../../tables/data/gears";
import { once } from "../../../units/remembered";
import { CHOSEN, discWeight, WHOLE } from "../../model/common-rows";
import { ifGiven, isGiven, orNone } from "../../model/formulas";
import { advice, check, input, lookup, pick, result, type Row } from "../../model/rows";
import { aimOf, carriedPower, drivenSpeed, handOn, intake, wheelFits, type Feed } from "../shared-rows";
import { defineStage } from "../stage-type";
import { GEAR_STORY } from "./story";

export interface GearDesign {
  readonly module: number;
  readonly teeth: readonly [driver: number, driven: number];
  readonly width: number;
}

const GEARS = [
  { end: "driver", n: 1, words: t("Driving gear", "Roda gigi penggerak") },
  { end: "driven", n: 2, words: t("Driven gear", "Roda gigi yang digerakkan") },
];
const FEWER_TEETH = "MIN(driver_teeth, driven_teeth)";
const TEETH = { ...WHOLE, ...CHOSEN, min: 8, max: 1000 };
const MORE_TEETH = t("Give the small gear more teeth", "Tambah gigi roda gigi kecil");
const materials = once(() => GEAR_MATERIALS.rows.map((row) => row.material));

function geometry(feed: Feed, { module, teeth, width }: GearDesign): Row[] {
  const selected = (column: number) =>
    `INDEX(GEAR_SELECT(${carriedPower(feed)}, n_motor, ${aimOf(feed)}, driver_material, driven_material), 2, ${column})`;
  return [
    ...GEARS.map(({ end, words: { en, id } }) =>
      pick(`${end}_material`, t(`${en}, material`, `${id}, bahan`), materials(), "S45C", { open: true }),
    ),
    input("gear_module", t("Module chosen", "Modul yang dipilih"), "m", "length", module, {
      ...CHOSEN,
      min: 0.5,
      max: 50,
      units: { us: "mm" },
      suggestion: selected(1),
    }),
    input(
      "driver_teeth",
      t("Teeth on the driving gear", "Jumlah gigi roda gigi penggerak"),
      "z_1",
      "number",
      teeth[0],
      { ...TEETH, suggestion: selected(2) },
    ),
    input(
      "driven_teeth",
      t("Teeth on the driven gear", "Jumlah gigi roda gigi yang digerakkan"),
      "z_2",
      "number",
      teeth[1],
      {
        ...TEETH,
        suggestion: `ROUND(driver_teeth*n_motor/${aimOf(feed)}, 0)`,
      },
    ),
    input("face_width", t("Face width chosen", "Lebar gigi yang dipilih"), "b", "length", width, {
      ...CHOSEN,
      min: 1,
      suggestion: selected(4),
    }),
    ...drivenSpeed(feed, "driven_teeth/driver_teeth"),
    advice(
      "usual_ratio",
      t("Usual speed ratio", "Perbandingan putaran yang lazim"),
      "number",
      "MAX(speed_ratio, 1/speed_ratio) ≤ gear_ratio_usual",
      t("Lower the ratio, and add a stage", "Turunkan perbandingan, dan tambah satu tingkat"),
    ),
    ...GEARS.flatMap(({ end, n, words: { en, id } }) => [
      result(
        `${end}_gear`,
        t(`${en}, pitch diameter`, `${id}, diameter jarak bagi`),
        `d_${n}`,
        "length",
        `gear_module*${end}_teeth`,
      ),
      result(
        `${end}_gear_outer`,
        t(`${en}, outside diameter`, `${id}, diameter kepala`),
        `d_k${n}`,
        "length",
        `GEAR_DIAMETER(gear_module, ${end}_teeth, "outer")`,
      ),
      result(
        `${end}_gear_root`,
        t(`${en}, root diameter`, `${id}, diameter kaki`),
        `d_f${n}`,
        "length",
        `GEAR_DIAMETER(gear_module, ${end}_teeth, "root")`,
      ),
    ]),
    result(
      "center",
      t("Centre distance", "Jarak sumbu poros"),
      "a",
      "length",
      "GEAR_CENTER(gear_module, driver_teeth, driven_teeth)",
    ),
    result(
      "fewest_teeth",
      t("Fewest teeth free of interference", "Jumlah gigi tersedikit tanpa interferensi"),
      "z_min",
      "number",
      "GEAR_MIN_TEETH(speed_ratio)",
      WHOLE,
    ),
    check(
      "interference",
      t("Interference", "Interferensi"),
      "number",
      `${FEWER_TEETH} ≥ fewest_teeth`,
      MORE_TEETH,
      WHOLE,
    ),
    result("contact_ratio", t("Contact ratio", "Perbandingan kontak"), "ε", "number", [
      [`${FEWER_TEETH}>=fewest_teeth`, "GEAR_CONTACT_RATIO(driver_teeth, driven_teeth)"],
    ]),
    check(
      "contact_ratio",
      t("Contact ratio", "Perbandingan kontak"),
      "number",
      "contact_ratio ≥ contact_ratio_min",
      MORE_TEETH,
      { supply: MORE_TEETH },
    ),
    check(
      "face_wide",
      t("Greatest face width", "Lebar gigi terbesar"),
      "length",
      "face_width ≤ face_max*gear_module",
      t("Narrow the face, and use a larger module", "Persempit gigi, dan pakai modul lebih besar"),
    ),
    advice(
      "face_narrow",
      t("Usual least face width", "Lebar gigi lazim terkecil"),
      "length",
      "face_width ≥ face_usual*gear_module",
      t("Widen the face, or use a smaller module", "Perlebar gigi, atau pakai modul lebih kecil"),
    ),
  ];
}

const strength = (feed: Feed): Row[] => [
  result(
    "gear_speed",
    t("Speed at the pitch circle", "Kecepatan keliling"),
    "v",
    "velocity",
    "RIM_SPEED(driver_gear, n_motor)",
  ),
  check(
    "gear_speed",
    t("Speed of the teeth", "Kecepatan gigi"),
    "velocity",
    "gear_speed ≤ gear_speed_max",
    t("Use smaller gears, or put a belt before them", "Perkecil roda gigi, atau pasang sabuk sebelumnya"),
  ),
  result("pull", t("Tangential force", "Gaya tangensial"), "F_t", "force", `1000*${carriedPower(feed)}/gear_speed`),
  result("drive_load", t("Load on the shaft", "Beban pada poros"), "F_R", "force", "pull/COS(RADIANS(20))"),
  result(
    "dynamic_force",
    t("Force with Barth's velocity factor", "Gaya dengan faktor dinamis Barth"),
    "F_d",
    "force",
    "pull*(3+gear_speed)/3",
  ),
  ...GEARS.flatMap(({ end, n, words: { en, id } }) => [
    lookup(
      `${end}_form`,
      t(`${en}, form factor`, `${id}, faktor bentuk`),
      `Y_${n}`,
      "number",
      [[`${end}_teeth>=12`, `GEAR_FORM_FACTOR(${end}_teeth)`]],
      { min: 0.15, max: 0.6 },
    ),
    result(`${end}_bending`, t(`${en}, bending stress`, `${id}, tegangan lentur`), `σ_${n}`, "stress", [
      [isGiven(`${end}_form`), `GEAR_BENDING_STRESS(dynamic_force, gear_module, face_width, ${end}_form)`],
    ]),
    lookup(
      `${end}_allowed`,
      t(`${en}, allowable stress`, `${id}, tegangan izin`),
      `σ_a${n}`,
      "stress",
      `GEAR_MATERIAL_PROPERTY(${end}_material, "bending")`,
      { max: 1000 },
    ),
    check(
      `${end}_bending`,
      t(`${en} in bending`, `${id} terhadap lentur`),
      "stress",
      `${end}_bending ≤ ${end}_allowed`,
      t(
        "Use a larger module, a wider face or a stronger material",
        "Perbesar modul atau lebar gigi, atau pakai bahan lebih kuat",
      ),
      { supply: MORE_TEETH },
    ),
  ]),
  lookup(
    "contact_factor",
    t("Contact stress factor", "Faktor tegangan kontak"),
    "k_H",
    "stress",
    orNone('GEAR_MATERIAL_PROPERTY(driver_material, "contact factor", driven_material)'),
    { max: 10 },
  ),
  result(
    "surface_load",
    t("Force that the flanks allow", "Gaya yang diizinkan permukaan gigi"),
    "F_H",
    "force",
    ifGiven("contact_factor", "contact_factor*driver_gear*face_width*2*driven_teeth/(driver_teeth+driven_teeth)"),
    { note: same("FH = kH·d₁·b·2·z₂/(z₁ + z₂)") },
  ),
  check(
    "gear_surface",
    t("Flanks of both gears", "Permukaan gigi kedua roda"),
    "force",
    "dynamic_force ≤ surface_load",
    t(
      "Use larger or wider gears, or harder materials",
      "Perbesar atau perlebar roda gigi, atau pakai bahan lebih keras",
    ),
    {
      supply: t(
        "Give the contact stress factor for these materials",
        "Isikan faktor tegangan kontak pasangan bahan ini",
      ),
    },
  ),
];

const gearItem = (end: string) => ({
  id: `${end}-gear`,
  count: 1,
  name: t(
    `Spur gear m{gear_module:mm}, {${end}_teeth} teeth, {${end}_material}`,
    `Roda gigi lurus m{gear_module:mm}, {${end}_teeth} gigi, {${end}_material}`,
  ),
  sizes: t(
    `outside {${end}_gear_outer}, face {face_width}[, bore {${end}_shaft}]`,
    `diameter luar {${end}_gear_outer}, lebar {face_width}[, lubang {${end}_shaft}]`,
  ),
});

const wheel = (diameter: string) => ({
  title: t("Gear", "Roda gigi"),
  pitch: diameter,
  outer: `${diameter}_outer`,
  pull: "drive_load",
  power: "MAX(drive_power, rated_power)",
  width: "face_width",
  weight: `0.8*${discWeight(diameter, "face_width")}`,
});

export const GEAR = defineStage({
  kind: "gear",
  words: t("gears", "roda gigi"),
  easyRatios: [1.5, 4],
  caption: t(
    "Gears of module {gear_module}; {driver_teeth} and {driven_teeth} teeth",
    "Roda gigi modul {gear_module}; {driver_teeth} dan {driven_teeth} gigi",
  ),
  rows: {
    module: "gear_module",
    driver: "driver_teeth",
    driven: "driven_teeth",
    width: "face_width",
    widest: "@face_max",
    narrowest: "@face_usual",
    speed: "gear_speed",
  },
  wheels: [wheel("driver_gear"), wheel("driven_gear")],
  center: "center",
  example: { module: 3, teeth: [20, 60], width: 30 },
  section: (feed, design: GearDesign) => ({
    story: GEAR_STORY,
    title: t("Spur gears", "Roda gigi lurus"),
    parts: [
      [
        t("Gears: module; teeth; face", "Roda gigi: modul; gigi; lebar"),
        "{gear_module}; {driver_teeth} → {driven_teeth}; {face_width}",
      ],
    ],
    shop: [gearItem("driver"), gearItem("driven")],
    rows: [
      ...intake(feed),
      ...geometry(feed, design),
      ...strength(feed),
      ...wheelFits(feed, t("gear", "roda gigi"), ["driver_gear_root", "driven_gear_root"], "gear_rim_min*gear_module"),
      ...handOn(feed, "open spur"),
    ],
  }),
});
