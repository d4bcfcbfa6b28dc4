import { t } from "../../../language";
import { FLUIDS } from "../../../tables/data/fluids";
import { IMPELLERS } from "../../../tables/data/machine-loads";
import { DEMAND } from "../../model/common-rows";
import { NONE } from "../../model/formulas";
import { advice, check, input, lookup, onlyWhen, pick, result } from "../../model/rows";
import type { Section } from "../../model/section";
import { torqueOf } from "../../stages/shared-rows";
import { MIXER_STORY } from "./story";

const [DRY, LIQUID] = ['mixing="dry batch"', 'mixing="liquid"'];

const SLOWER = t(
  "The torque counts the batch's weight alone: run slower, or measure it in a trial",
  "Torsi hanya menghitung berat bahan: turunkan putaran, atau ukurlah lewat percobaan",
);

/** The example's paddles shrink with its speed. Straight on a motor, only a liquid can be stirred. */
const example = (speed: number) => ({
  mixing: speed > 600 ? "liquid" : "dry batch",
  radius: speed > 600 ? 50 : Math.min(200, 10 * Math.floor(800_000 / speed ** 2)),
});

export const mixer = (speed: number, batch: number): Section => ({
  kind: "mixer",
  story: MIXER_STORY,
  title: t("Mixer", "Pengaduk"),
  parts: [
    [t("Mixer: contents; radius; speed", "Pengaduk: isi; jari-jari; putaran"), "{mixing}; {load_radius}; {load_speed}"],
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
      },
    ),
    input("load_speed", t("Speed of the mixer", "Putaran pengaduk"), "n", "speed", speed, DEMAND),
    input("rotor_weight", t("Weight of the paddles or impeller", "Berat sudu atau impeler"), "W_r", "force", 80, {
      allow: "zero",
    }),
    ...onlyWhen(DRY, [
      input("batch_mass", t("Mass of a batch", "Massa sekali aduk"), "m", "mass", batch),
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
