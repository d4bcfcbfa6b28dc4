import { t } from "../../../language";
import { FLUIDS } from "../../../tables/data/fluids";
import { FITTING_COEFFICIENTS, PIPE_ROUGHNESSES } from "../../../tables/data/pipes";
import type { Chooser } from "../../model/chooser";
import { CHOSEN, DEMAND, SIGNED, WHOLE } from "../../model/common-rows";
import { references } from "../../model/reference";
import { advice, check, input, lookup, pick, result, type Preset, type Row } from "../../model/rows";
import type { Section } from "../../model/section";
import { PUMP_STORY } from "./story";

export interface PumpDesign {
  readonly flow: number;
  readonly fluid: string;
  readonly bore: number;
  readonly length: number;
  readonly pipe: string;
  /** The sum of K, or each fitting and how many of it. */
  readonly fittings: number | readonly (readonly [name: string, count: number])[];
  readonly lift: number;
  readonly pressure: Preset;
  readonly efficiency: number;
}

const FLUID_NAMES = [...new Map(FLUIDS.rows.map(({ fluid }) => [fluid.en, fluid])).values()];
const WIDER = t("Use a wider pipe, or a smaller flow", "Perbesar pipa, atau kurangi debit");
const SUM_OF_K = t("Sum of the fittings' coefficients", "Jumlah koefisien sambungan");

function fittingRows(fittings: PumpDesign["fittings"]): Row[] {
  if (typeof fittings === "number")
    return [input("fitting_sum", SUM_OF_K, "ΣK", "number", fittings, { allow: "zero" })];
  const names = FITTING_COEFFICIENTS.rows.map((row) => row.fitting);
  return [
    ...fittings.flatMap(([name, count], i) => [
      pick(`fitting_${i + 1}`, t(`Fitting ${i + 1}`, `Sambungan ${i + 1}`), names, name),
      input(`fitting_count_${i + 1}`, t("How many of it", "Jumlahnya"), `z_${i + 1}`, "number", count, {
        ...WHOLE,
        allow: "zero",
      }),
      lookup(
        `fitting_k_${i + 1}`,
        t("Its loss coefficient", "Koefisien kerugiannya"),
        `K_${i + 1}`,
        "number",
        `PIPE_FITTING_K(fitting_${i + 1})`,
      ),
    ]),
    result(
      "fitting_sum",
      SUM_OF_K,
      "ΣK",
      "number",
      fittings.map((_, i) => `fitting_count_${i + 1}*fitting_k_${i + 1}`).join("+"),
    ),
  ];
}

const rows = references({ bore: "pipe_bore", speedAdvice: "check_usual_flow_speed" })();

/** Takes the least pipe that the sheet has no advice against, since a pipe at its very limit would cost a larger motor. */
function choosePipe(chooser: Chooser): void {
  const bores = chooser.stock.pipeBores();
  const usual = bores.filter((bore) => (chooser.put(rows.bore, bore), chooser.verdictOf(rows.speedAdvice) === "safe"));
  chooser.climb({ row: rows.bore, sizes: () => (usual.length > 0 ? usual : bores) }, chooser.checksOf("pump"));
}

export const pump = (design: PumpDesign): Section => ({
  kind: "pump",
  story: PUMP_STORY,
  chooseParts: choosePipe,
  title: t("Pipe and pump", "Pipa dan pompa"),
  parts: [[t("Pump: flow; head", "Pompa: debit; head"), "{flow}; {head}"]],
  shop: [
    {
      id: "pump",
      count: 1,
      name: t("Pump", "Pompa"),
      sizes: t("{flow} at a head of {head}", "{flow} pada head {head}"),
    },
    {
      id: "pipe",
      count: 1,
      name: t("Pipe, {pipe_material}", "Pipa, {pipe_material}"),
      sizes: t("bore {pipe_bore}, length {pipe_length}", "diameter dalam {pipe_bore}, panjang {pipe_length}"),
    },
  ],
  rows: [
    input("flow", t("Flow", "Debit"), "Q", "volumeFlow", design.flow, DEMAND),
    pick("fluid", t("Fluid", "Fluida"), FLUID_NAMES, design.fluid),
    input("celsius", t("Temperature", "Suhu"), "t", "temperature", null, {
      ...SIGNED,
      optional: true,
      note: t("Empty for 20 °C", "Kosong berarti 20 °C"),
    }),
    lookup("fluid_density", t("Density", "Massa jenis"), "ρ", "density", 'FLUID_PROPERTY(fluid, "density", celsius)'),
    lookup("viscosity", t("Viscosity", "Viskositas"), "μ", "viscosity", 'FLUID_PROPERTY(fluid, "viscosity", celsius)'),
    input("pipe_bore", t("Inside diameter of the pipe", "Diameter dalam pipa"), "d", "length", design.bore, {
      ...CHOSEN,
      min: 1,
    }),
    input("pipe_length", t("Length of the pipe", "Panjang pipa"), "L", "run", design.length),
    pick(
      "pipe_material",
      t("Pipe material", "Bahan pipa"),
      PIPE_ROUGHNESSES.rows.map((row) => row.material),
      design.pipe,
    ),
    lookup("roughness", t("Roughness", "Kekasaran"), "ε", "length", "PIPE_ROUGHNESS(pipe_material)", {
      digits: "fine",
      zero: true,
    }),
    result("flow_speed", t("Mean velocity", "Kecepatan aliran"), "v", "velocity", "PIPE_VELOCITY(flow, pipe_bore)", {
      units: { us: "ft/s" },
    }),
    check(
      "flow_speed",
      t("Velocity in the pipe", "Kecepatan aliran dalam pipa"),
      "velocity",
      "flow_speed ≤ flow_speed_max",
      WIDER,
    ),
    advice(
      "usual_flow_speed",
      t("Usual velocity in a pipe", "Kecepatan aliran yang lazim"),
      "velocity",
      "flow_speed ≤ flow_speed_usual",
      WIDER,
    ),
    result(
      "reynolds",
      t("Reynolds number", "Bilangan Reynolds"),
      "Re",
      "number",
      "fluid_density*flow_speed*pipe_bore/(1000*viscosity)",
    ),
    result(
      "friction_factor",
      t("Friction factor", "Faktor gesekan"),
      "f",
      "number",
      "PIPE_FRICTION_FACTOR(reynolds, roughness, pipe_bore)",
      {
        digits: "fine",
        note: t(
          "f = 64/Re below Re 2300; above it, Colebrook's equation",
          "f = 64/Re di bawah Re 2300; di atasnya, persamaan Colebrook",
        ),
      },
    ),
    result(
      "pipe_loss",
      t("Head lost in the pipe", "Kerugian head pada pipa"),
      "h_f",
      "run",
      "PIPE_HEAD_LOSS(friction_factor, pipe_length, pipe_bore, flow_speed)",
      { digits: "fine" },
    ),
    ...fittingRows(design.fittings),
    result(
      "fitting_loss",
      t("Head lost in the fittings", "Kerugian head pada sambungan"),
      "h_m",
      "run",
      "PIPE_MINOR_LOSS(fitting_sum, flow_speed)",
      { digits: "fine" },
    ),
    result("head_loss", t("All losses", "Kerugian total"), "h_L", "run", "pipe_loss+fitting_loss", { digits: "fine" }),
    input(
      "lift",
      t("Height of the outlet above the inlet", "Tinggi keluaran di atas masukan"),
      "Δz",
      "run",
      design.lift,
      SIGNED,
    ),
    input(
      "pressure_rise",
      t("Outlet pressure less inlet pressure", "Tekanan keluaran dikurangi masukan"),
      "Δp",
      "pressure",
      design.pressure,
      SIGNED,
    ),
    result(
      "head",
      t("Total head", "Head total"),
      "H",
      "run",
      "PUMP_HEAD(lift, pressure_rise, flow_speed, head_loss, fluid_density)",
    ),
    input("pump_efficiency", t("Efficiency of the pump", "Efisiensi pompa"), "η_p", "fraction", design.efficiency),
    advice(
      "pump_efficiency",
      t("Believable efficiency", "Efisiensi yang wajar"),
      "fraction",
      "pump_efficiency ≤ pump_efficiency_usual",
      t("Take a lower figure, from the pump's own curve", "Ambil angka lebih rendah, dari kurva pompanya"),
    ),
    result(
      "pump_power",
      t("Pump power", "Daya pompa"),
      "P_p",
      "power",
      "PUMP_POWER(flow, head, fluid_density, pump_efficiency)",
      { digits: "fine" },
    ),
  ],
});

export const WATER_PUMP: PumpDesign = {
  flow: 150,
  fluid: "water",
  bore: 40.9,
  length: 30,
  pipe: "galvanised iron",
  fittings: [
    ["elbow 90 regular, threaded", 4],
    ["gate valve, open", 1],
    ["swing check valve", 1],
    ["entrance, sharp edged", 1],
  ],
  lift: 12,
  pressure: 0,
  efficiency: 0.55,
};

export const PUMP_NOT_COVERED = t(
  "suction head and cavitation, the pump's own curve, water hammer",
  "head isap dan kavitasi, kurva pompa, pukulan air",
);
