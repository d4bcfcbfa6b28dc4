import { t } from "../../language";
import { bearing } from "../elements/bearing/section";
import { key } from "../elements/key/section";
import { motor } from "../elements/motor/section";
import { shaft } from "../elements/shaft/section";
import { output } from "../machines/wiring";
import { safetyOf, WHOLE } from "../model/common-rows";
import { stated } from "../model/formulas";
import { check, from, input, result } from "../model/rows";
import type { Section } from "../model/section";
import { SHARE_OF_YIELD } from "../model/story";
import { BELT } from "../stages/belt/section";
import { drivenWheel, FROM_STAGE, onlyStage, workedExample } from "./worked-example";

const DUTY: Section = {
  kind: "other",
  title: t("Crushing force and capacity", "Gaya penghancur dan kapasitas"),
  rows: [
    input("soil_weight", t("Weight of the soil", "Berat tanah"), "W", "force", 68.67, { allow: "zero" }),
    input("crushing_force", t("Force that breaks it", "Gaya untuk menghancurkannya"), "F_c", "force", 1785.42),
    input("batch_mass", t("Mass of a trial batch", "Massa sekali uji"), "m", "mass", 20),
    input("batch_time", t("Time that it took", "Waktu ujinya"), "t", "time", 500),
    result("throughput", t("Capacity", "Kapasitas"), "Q", "massFlow", "THROUGHPUT(batch_mass, batch_time)"),
  ],
  story: {
    title: t("Crushing Force and Capacity", "Gaya Penghancur dan Kapasitas"),
    words: {
      crushing_force: t("crushing force", "gaya penghancur"),
      batch_time: t("time that the trial took", "waktu uji"),
    },
    topics: [
      {
        title: t("Capacity", "Kapasitas"),
        given: t(
          "The soil weighs {soil_weight}, and a force of {crushing_force} breaks it.",
          "Berat tanah {soil_weight}, dan gaya untuk menghancurkannya {crushing_force}.",
        ),
        purpose: t("The capacity comes from a timed trial", "Kapasitas diperoleh dari pengujian yang diukur waktunya"),
        rows: "throughput",
      },
    ],
  },
};

const RINGS = [26, 58, 96];

const PINS: Section = {
  kind: "other",
  title: t("Crushing pins", "Pin penghancur"),
  rows: [
    ...RINGS.map((radius, i) =>
      input(
        `ring_${i + 1}`,
        t(`Radius of ring ${i + 1}`, `Jari-jari lingkaran ${i + 1}`),
        `r_${i + 1}`,
        "length",
        radius,
      ),
    ),
    { role: "range", name: "rings", formulas: RINGS.map((_, i) => [`ring_${i + 1}`]) },
    input("pins", t("Pins in each ring", "Jumlah pin per lingkaran"), "z", "number", 4, WHOLE),
    result(
      "pin_force",
      t("Force on an outer pin", "Gaya pada pin terluar"),
      "F",
      "force",
      "MAX(PIN_FORCES(load_torque, rings, pins))",
    ),
    input("pin_length", t("Length of its sheared section", "Panjang penampang gesernya"), "l", "length", 28),
    input("pin_height", t("Height of its pressed face", "Tinggi bidang tekannya"), "h", "length", 20),
    input("pin_width", t("Its width", "Lebarnya"), "b", "length", 19),
    result("pin_shear_area", t("Area in shear", "Luas bidang geser"), "A_s", "area", "pin_length*pin_width"),
    result("pin_press_area", t("Area in compression", "Luas bidang tekan"), "A_c", "area", "pin_height*pin_width"),
    input("pin_strength", t("Yield strength", "Kekuatan luluh"), "S_y", "stress", "20 kgf/mm²"),
    safetyOf("pin", 2),
    result("pin_shear", t("Shear stress", "Tegangan geser"), "τ", "stress", "STRESS_DIRECT(pin_force, pin_shear_area)"),
    result(
      "pin_shear_allowed",
      t("Allowable shear stress", "Tegangan geser izin"),
      "τ_a",
      "stress",
      `STRESS_ALLOWABLE(${stated("pin_strength", "MPa")}, pin_safety, 0.5)`,
    ),
    check(
      "pin_shear",
      t("Pin in shear", "Pin terhadap geser"),
      "stress",
      "pin_shear ≤ pin_shear_allowed",
      t("Use larger or more pins", "Perbesar atau tambah pin"),
    ),
    result(
      "pin_press",
      t("Compressive stress", "Tegangan tekan"),
      "σ",
      "stress",
      "STRESS_DIRECT(pin_force, pin_press_area)",
    ),
    result(
      "pin_press_allowed",
      t("Allowable compressive stress", "Tegangan tekan izin"),
      "σ_a",
      "stress",
      `STRESS_ALLOWABLE(${stated("pin_strength", "MPa")}, pin_safety, 1)`,
    ),
    check(
      "pin_press",
      t("Pin in compression", "Pin terhadap tekan"),
      "stress",
      "pin_press ≤ pin_press_allowed",
      t("Use larger or more pins", "Perbesar atau tambah pin"),
    ),
  ],
  story: {
    title: t("Crushing Pins", "Perencanaan Pin Penghancur"),
    words: {
      pin_length: t("length of the sheared section", "panjang penampang geser"),
      pin_height: t("height of the pressed face", "tinggi bidang tekan"),
      pin_width: t("width of a pin", "lebar pin"),
    },
    topics: [
      {
        title: t("Force on a Pin", "Gaya pada Pin"),
        purpose: t(
          "The pins share the torque in proportion to their radii",
          "Torsi terbagi pada pin sebanding dengan jari-jarinya",
        ),
        rows: "pin_force",
        symbols: {
          S: t("sum of the squared radii", "jumlah kuadrat jari-jari"),
          "F_#": t("force on a pin of ring #", "gaya pada pin lingkaran ke-#"),
        },
        so: t(
          "The largest force on a pin is therefore {pin_force}.",
          "Jadi, gaya terbesar pada satu pin adalah {pin_force}.",
        ),
      },
      {
        title: t("Shear Stress", "Tegangan Geser"),
        purpose: t("That force shears the pin at its root", "Gaya itu menggeser pin pada pangkalnya"),
        rows: "pin_shear_area pin_shear pin_shear_allowed",
        symbols: { k: SHARE_OF_YIELD },
        checks: { pin_shear: t("the pin is % in shear", "pin % terhadap geser") },
      },
      {
        title: t("Compressive Stress", "Tegangan Tekan"),
        purpose: t("It also presses on the pin's face", "Gaya yang sama menekan muka pin"),
        rows: "pin_press_area pin_press pin_press_allowed",
        symbols: { k: SHARE_OF_YIELD },
        checks: { pin_press: t("the pin is % in compression", "pin % terhadap tekan") },
      },
    ],
  },
};

const drive = BELT.build(onlyStage(323), {
  trialCenter: 500,
  section: "A",
  pulleys: [76.2, 76.2],
  belt: "A-49",
  belts: 1,
});

const pulley = drivenWheel(drive.stage, 0, 90, 18.247);
const loads = [pulley.load, { label: t("Pin disc", "Piringan pin"), position: 247, vertical: 32.86 }];

export const soilCrusher = () =>
  workedExample(
    {
      name: "soil-crusher",
      title: t("Soil crusher", "Mesin penghancur tanah"),
      summary: t(
        "A belt-driven pin disc that breaks up clods",
        "Piringan berpin bersabuk yang menghancurkan bongkahan tanah",
      ),
      si: { massFlow: "kg/h" },
      sections: [
        DUTY,
        motor({ load: { force: from("soil_weight+crushing_force"), radius: 25, speed: 323 }, service: 1, motor: 2.2 }),
        PINS,
        drive,
        output(drive.stage, from("load_speed")),
        ...shaft({
          weightless: true,
          ...FROM_STAGE,
          supports: [83, 189],
          before: pulley.rows,
          loads,
          keyed: true,
          material: "S45C",
          safety: 2,
          diameter: 30,
        }),
        key({ square: { size: "1/4 in", shaft: 30 }, length: 34 }),
        bearing({ hours: 4000, loads, own: { C: "4850 lbf", C0: "3340 lbf" } }),
      ],
    },
    t(
      "The failures of the shaft and bearings come only from taking the stall point as steady duty. As it runs, it turns at 3200 rpm on a 5.5 hp engine: set crushing_force=107.91, load_speed=3200, n_motor=3200, motor_series=petrol and motor_power=4.1. Its single belt is a true fault.",
      "Kegagalan poros dan bantalan hanya timbul karena titik macet dianggap beban tetap. Sebenarnya mesin berputar 3200 rpm dengan motor bakar 5,5 hp: isi crushing_force=107.91, load_speed=3200, n_motor=3200, motor_series=petrol dan motor_power=4.1. Sabuk tunggalnya memang suatu kesalahan.",
    ),
  );
