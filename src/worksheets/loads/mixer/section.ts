import { t } from "../../../language";
import { FLUIDS } from "../../../tables/data/fluids";
import { IMPELLERS } from "../../../tables/data/machine-loads";
import { LEFT_SUPPORT, RIGHT_SUPPORT } from "../../elements/shaft/load-table";
import { CHOSEN, DEMAND } from "../../model/common-rows";
import { NONE } from "../../model/formulas";
import { advice, check, holds, input, lookup, onlyWhen, pick, result } from "../../model/rows";
import type { Section } from "../../model/section";
import { torqueOf } from "../../stages/shared-rows";
import { roughly } from "../load-type";
import { chooseMixer } from "./choose";
import { MIXER_STORY } from "./story";

export const [DRY, LIQUID] = ['mixing="dry batch"', 'mixing="liquid"'];

const THREE_IMPELLERS = {
  guessed: "TRUE",
  note: t("Three impellers, unless you give it", "Tiga kali diameter impeler, kecuali Anda isi"),
};

const SLOWER = t(
  "The torque counts the batch's weight alone: run slower, or measure it in a trial",
  "Torsi hanya menghitung berat bahan: turunkan putaran, atau ukurlah lewat percobaan",
);

/** The example's paddles shrink with its speed. Straight on a motor, only a liquid can be stirred. */
const example = (speed: number) => ({
  mixing: speed > 600 ? "liquid" : "dry batch",
  radius: speed > 600 ? 50 : Math.min(200, 10 * Math.floor(800_000 / speed ** 2)),
});

/** Between the paddles' ends and the middles of the bearings, in mm. */
const END_ROOM = 100;
export const MIXER_SPAN = `support_a+IF(${LIQUID}, MAX(200, 10*ROUNDUP(stirrer_hang/40, 0)), IF(rotor_length_own="", 600, rotor_length_own+${END_ROOM}))`;

/** The example's batch is no more than its paddles can sweep. */
const batchAt = (speed: number) => Math.min(40, roughly(4000 / speed));
const fittingBatch = (speed: number) =>
  speed > 600 ? batchAt(speed) : Math.min(batchAt(speed), roughly(1e-5 * example(speed).radius ** 3));

export const mixer = (speed: number): Section => ({
  chooseParts: chooseMixer,
  kind: "mixer",
  story: MIXER_STORY,
  title: t("Mixer", "Pengaduk"),
  parts: [
    [
      t("Mixer: contents; radius; speed", "Pengaduk: isi; jari-jari; putaran"),
      "{mixing}; {load_radius}[ × {rotor_length}]; {load_speed}",
    ],
  ],
  rows: [
    pick(
      "mixing",
      t("What is mixed", "Yang diaduk"),
      [t("dry batch", "bahan kering"), t("liquid", "cairan")],
      example(speed).mixing,
    ),
    input(
      "load_radius",
      t("Radius of the paddles or impeller", "Jari-jari sudu atau impeler"),
      "r",
      "length",
      example(speed).radius,
      {
        min: 5,
        ...CHOSEN,
        guessed: LIQUID,
        formerly: example(speed).radius,
      },
    ),
    input("load_speed", t("Speed of the mixer", "Putaran pengaduk"), "n", "speed", speed, DEMAND),
    input("rotor_weight", t("Weight of the paddles or impeller", "Berat sudu atau impeler"), "W_r", "force", 80, {
      allow: "zero",
    }),
    ...onlyWhen(DRY, [
      input("batch_mass", t("Mass of a batch", "Massa sekali aduk"), "m", "mass", fittingBatch(speed), {
        ...DEMAND,
        formerly: batchAt(speed),
      }),
      input("batch_density", t("Bulk density of the batch", "Massa jenis curah bahan"), "ρ_b", "density", 600, {
        min: 10,
      }),
      input("rotor_length", t("Length that the paddles sweep", "Panjang sapuan sudu"), "L", "length", 600, {
        ...CHOSEN,
        optional: true,
        formerly: null,
        note: t("Empty for all that the span leaves", "Kosongkan untuk seluruh sisa bentang"),
        derived: [
          ['rotor_length_own<>""', "rotor_length_own"],
          ["", `MAX(1, ABS(support_b-support_a)-${END_ROOM})`],
        ],
      }),
      check(
        "rotor_length",
        t("Paddles lie between the bearings", "Sudu berada di antara bantalan"),
        "length",
        `rotor_length ≤ ABS(support_b-support_a)-${END_ROOM}`,
        t("Empty the position of support b, or shorten the paddles", "Kosongkan posisi tumpuan b, atau perpendek sudu"),
      ),
      result(
        "batch_room",
        t("Batch that the swept volume holds", "Bahan yang tertampung volume sapuan"),
        "m_s",
        "mass",
        "batch_density*PI()*load_radius^2*rotor_length/10^9",
      ),
      check(
        "batch_fits",
        t("Batch fits the swept volume", "Bahan muat dalam volume sapuan"),
        "mass",
        "batch_mass ≤ batch_room",
        t(
          "Use a larger radius or longer paddles, or a smaller batch",
          "Perbesar jari-jari atau perpanjang sudu, atau kurangi bahannya",
        ),
      ),
      input("batch_friction", t("Friction of the batch", "Koefisien gesek bahan"), "μ", "number", 0.7, {
        max: 10,
        note: t(
          "About 0.5 for grain, 0.7 for meal, 1 or more if damp",
          "Kira-kira 0,5 untuk biji, 0,7 untuk tepung, 1 atau lebih jika lembap",
        ),
      }),
      result(
        "batch_swing",
        t("Acceleration at the paddles' tips, over gravity", "Percepatan di ujung sudu, dibagi gravitasi"),
        "Fr",
        "number",
        "(PI()*load_speed/30)^2*load_radius/9806.65",
      ),
      advice(
        "batch_swing_usual",
        t("Usual speed for a dry batch", "Putaran lazim untuk bahan kering"),
        "number",
        "batch_swing ≤ batch_swing_usual",
        SLOWER,
      ),
      check(
        "batch_swing",
        t("Speed that the method covers", "Putaran yang tercakup oleh metode ini"),
        "number",
        `batch_swing ≤ IF(batch_swing>batch_swing_max, "${NONE}", batch_swing_max)`,
        SLOWER,
        {
          when: "batch_swing>batch_swing_usual",
          supply: t(
            "The batch is flung against the wall, and takes far more torque. Run slower, or use the load “force” with a measured one",
            "Bahan terlempar ke dinding, dan torsinya jauh lebih besar. Turunkan putaran, atau pakai beban “gaya” dengan nilai terukur",
          ),
        },
      ),
    ]),
    ...onlyWhen(LIQUID, [
      pick(
        "fluid",
        t("Liquid", "Cairan"),
        [...new Map(FLUIDS.rows.map(({ fluid }) => [fluid.en, fluid])).values()],
        "water",
      ),
      lookup("fluid_density", t("Density", "Massa jenis"), "ρ", "density", 'FLUID_PROPERTY(fluid, "density")', {
        min: 25,
      }),
      lookup("viscosity", t("Viscosity", "Viskositas"), "μ", "viscosity", 'FLUID_PROPERTY(fluid, "viscosity")'),
      pick(
        "impeller",
        t("Impeller", "Impeler"),
        IMPELLERS.rows.map((row) => row.impeller),
        "flat turbine",
      ),
      lookup(
        "tank_diameter",
        t("Diameter of the tank", "Diameter tangki"),
        "D_t",
        "length",
        "6*load_radius",
        THREE_IMPELLERS,
      ),
      lookup(
        "tank_depth",
        t("Depth of the tank", "Kedalaman tangki"),
        "H_t",
        "length",
        "6*load_radius",
        THREE_IMPELLERS,
      ),
      check(
        "tank",
        t("Impeller fits in the tank", "Impeler muat di dalam tangki"),
        "length",
        "2*load_radius ≤ 0.95*tank_diameter",
        t("Use a smaller impeller, or a wider tank", "Perkecil impeler, atau perbesar tangki"),
      ),
      result(
        "stirrer_hang",
        t("From the lower bearing to the impeller", "Jarak bantalan bawah ke impeler"),
        "L_h",
        "length",
        "tank_depth-MIN(2*load_radius, tank_depth/3)+200",
        {
          note: t(
            "One diameter off the bottom; the bearing 200 mm above the tank",
            "Satu diameter dari dasar; bantalan 200 mm di atas tangki",
          ),
        },
      ),
      holds(
        "stirrer_hangs",
        t("Impeller hangs below the bearings", "Impeler menggantung di bawah bantalan"),
        `MAX(${LEFT_SUPPORT}-load1_position, load1_position-${RIGHT_SUPPORT})>=tank_depth/2`,
        t(
          "Empty the impeller's position, which then follows the tank, or give the tank's depth",
          "Kosongkan posisi impeler agar mengikuti tangki, atau isikan kedalaman tangki",
        ),
      ),
      result(
        "reynolds",
        t("Reynolds number", "Bilangan Reynolds"),
        "Re",
        "number",
        "fluid_density*load_speed*(load_radius/500)^2/(60*viscosity)",
      ),
      result(
        "stirring_power",
        t("Power by the power number", "Daya menurut bilangan daya"),
        "P_0",
        "power",
        "MIXER_POWER(2*load_radius, load_speed, fluid_density, viscosity, impeller)",
      ),
      result(
        "transition_factor",
        t("Allowance between Re 10 and 10,000", "Cadangan antara Re 10 dan 10.000"),
        "k",
        "number",
        "IF(AND(reynolds>10, reynolds<10000), 2, 1)",
        {
          note: t(
            "2 in that range, where the figure above can be low by half",
            "2 pada rentang itu, karena angka di atas bisa hanya separuhnya",
          ),
        },
      ),
      advice(
        "mixer_flow",
        t("Flow that the method covers well", "Aliran yang tercakup baik oleh metode ini"),
        "number",
        "transition_factor ≤ 1",
        t(
          "The power is a rough figure here: measure it in a trial",
          "Daya di sini hanya perkiraan kasar: ukurlah lewat percobaan",
        ),
      ),
    ]),
    result("load_torque", t("Load torque", "Torsi beban"), "T", "torque", [
      [DRY, "batch_friction*batch_mass*9.80665*load_radius/1000"],
      ["", torqueOf("transition_factor*stirring_power", "load_speed")],
    ]),
    result(
      "paddle_force",
      t("Side force, were one paddle to take it all", "Gaya samping, jika satu sudu memikul semuanya"),
      "F",
      "force",
      "1000*load_torque/load_radius",
    ),
    result(
      "mixing_power",
      t("Power at the mixer", "Daya pada pengaduk"),
      "P",
      "power",
      "2*PI()*load_speed*load_torque/60000",
    ),
  ],
});
