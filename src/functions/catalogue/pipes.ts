import { same, t, type Text } from "../../language";
import * as pipe from "../../mechanics/pipe";
import { refuse } from "../../refusal";
import { INCH, MM } from "../../units/constants";
import { splitQuantity } from "../../units/read-quantity";
import { findUnit } from "../../units/units";
import { optional, textOrNumber, type Argument } from "../arguments/argument";
import { quantity, type Limits } from "../arguments/quantity";
import { list } from "../arguments/ranges";
import { choice, named } from "../arguments/words";
import { declare } from "../declaration";
import { count, efficiency, factor, length, METRES, MOST_TERMS, numbered, size, terms } from "./common";

const nominalSize: Argument<pipe.PipeSize> = {
  name: "size",
  symbol: "size",
  help: t(
    'Nominal size in inches, such as 2 or "1/2", or as "DN50"',
    'Ukuran nominal dalam inci, misalnya 2 atau "1/2", atau seperti "DN50"',
  ),
  shape: "each",
  read(input) {
    const text = String(textOrNumber(input)).trim();
    const dn = /^DN[\s-]*(\d+)$/i.exec(text)?.[1];
    if (dn) return { dn: Number(dn) };
    const typed = splitQuantity(text.replace(/^NPS\s*/i, ""));
    const unit = typed && findUnit("length", typed.unit || "in");
    if (typed && typed.number > 0 && unit === INCH) return { nominal: typed.number * INCH };
    if (typed && typed.number > 0 && unit === MM) return { dn: typed.number };
    return refuse('write it like 2, "1-1/2" or "DN50"', 'tulis seperti 2, "1-1/2" atau "DN50"');
  },
};

const scheduleNumber = count("schedule", "schedule", t("Wall schedule", "Schedule tebal dinding"), {
  max: 200,
  default: 40,
});
const schedule: Argument<number> = {
  ...scheduleNumber,
  read: (input, locale) =>
    scheduleNumber.read(typeof input === "string" ? input.replace(/^\s*sch(edule)?\.?/i, "") : input, locale),
};

const diameter = size("diameter", "d", t("Inside diameter", "Diameter dalam"));
const flow = quantity("flow", "Q", "volumeFlow", t("Flow", "Debit"));
const meanVelocity = t("Mean velocity", "Kecepatan rata-rata aliran");
const velocity = quantity("velocity", "v", "velocity", meanVelocity);
const density = quantity("density", "ρ", "density", t("Density of the fluid", "Massa jenis fluida"), { bareMin: 5 });
const metres = (name: string, symbol: string, help: Text, limits?: Limits) =>
  quantity(name, symbol, "run", help, limits);
const COLEBROOK = "f = 1/(2*log10(ε/(3.7*d) + 2.51/(Re*sqrt(f))))^2";

export const PIPES = [
  declare({
    name: "PIPE_BORE",
    help: t("Inside diameter of a steel pipe", "Diameter dalam pipa baja"),
    args: [nominalSize, schedule],
    result: "length",
    equation: "d = table(size, schedule)",
    origin: same("ASME B36.10"),
    example: ["1/2"],
    compute: pipe.pipeBore,
  }),
  declare({
    name: "PIPE_ROUGHNESS",
    help: t("Roughness of a pipe's wall: the upper listed figure", "Kekasaran dinding pipa: angka atas pada tabel"),
    args: [
      named(
        "material",
        t('Such as "PVC" or "galvanised iron"', 'Misalnya "PVC" atau "baja komersial"'),
        pipe.findPipeMaterial,
      ),
    ],
    result: "length",
    equation: "ε = table(material)",
    example: ["galvanised iron"],
    compute: (row) => row.max,
  }),
  declare({
    name: "PIPE_FITTING_K",
    help: t("Loss coefficient K of a fitting or valve", "Koefisien kerugian K sambungan atau katup"),
    args: [
      named(
        "fitting",
        t(
          'Such as "gate valve, open"; see TABLE_DATA("pipe-fittings")',
          'Misalnya "katup gerbang, terbuka"; lihat TABLE_DATA("pipe-fittings")',
        ),
        pipe.findFitting,
      ),
    ],
    result: "number",
    equation: "K = table(fitting)",
    example: ["gate valve, open"],
    compute: (row) => row.K,
  }),
  declare({
    name: "PIPE_FITTING_LENGTH",
    help: t(
      "Length of straight pipe that loses as much as a fitting",
      "Panjang pipa lurus yang kerugiannya setara dengan suatu sambungan",
    ),
    args: [
      named(
        "fitting",
        t(
          'Such as "elbow 90 standard"; see TABLE_DATA("pipe-fitting-lengths")',
          'Misalnya "katup globe, terbuka"; lihat TABLE_DATA("pipe-fitting-lengths")',
        ),
        pipe.findFittingLength,
      ),
      diameter,
    ],
    result: "run",
    equation: "L_e = k*d",
    units: METRES,
    detail: (row) => ({ given: { k: row.diameters } }),
    example: ["elbow 90 standard", 26.6],
    compute: (row, d) => row.diameters * d,
  }),
  declare({
    name: "PIPE_HYDRAULIC_DIAMETER",
    help: t("Hydraulic diameter of a duct that is not round", "Diameter hidraulis saluran yang tidak bulat"),
    args: [
      quantity("area", "A", "area", t("Flow area", "Luas penampang aliran")),
      length("perimeter", "P", t("Wetted perimeter", "Keliling basah")),
    ],
    result: "length",
    equation: "d_h = 4*A/P",
    example: [1200, 140],
    compute: pipe.hydraulicDiameter,
  }),
  declare({
    name: "PIPE_VELOCITY",
    help: t("Mean velocity in a pipe", "Kecepatan rata-rata aliran dalam pipa"),
    args: [flow, diameter],
    result: "velocity",
    equation: "v = 4*Q/(π*d^2)",
    units: { ...METRES, volumeFlow: "m³/s" },
    example: [50, 26.6],
    compute: pipe.pipeVelocity,
  }),
  declare({
    name: "PIPE_REYNOLDS",
    help: t("Reynolds number of a pipe flow", "Bilangan Reynolds aliran dalam pipa"),
    args: [
      velocity,
      diameter,
      density,
      quantity("viscosity", "μ", "viscosity", t("Dynamic viscosity; water is 0.001", "Viskositas dinamis; air 0,001"), {
        bareMin: 5e-6,
      }),
    ],
    result: "number",
    equation: "Re = ρ*v*d/μ",
    units: METRES,
    example: [1.5, 26.6, 998, "1 cP"],
    compute: pipe.reynoldsNumber,
  }),
  declare({
    name: "PIPE_FRICTION_FACTOR",
    help: t("Darcy friction factor, laminar or turbulent", "Faktor gesekan Darcy, laminar atau turbulen"),
    args: [
      factor("reynolds", "Re", t("Reynolds number", "Bilangan Reynolds"), { max: 1e10 }),
      length("roughness", "ε", t("Absolute roughness, or a pipe material", "Kekasaran mutlak, atau bahan pipa"), {
        zero: true,
        max: 100,
        default: 0,
        byName: (name) => pipe.findPipeMaterial(name).max,
      }),
      optional(diameter),
      choice(
        "method",
        t("Turbulent formula", "Rumus turbulen"),
        { colebrook: "colebrook-white", "swamee-jain": "" },
        "colebrook",
      ),
    ],
    result: "number",
    equation: COLEBROOK,
    detail(Re, roughness, d, method) {
      const turbulent = method === "colebrook" ? COLEBROOK : "f = 0.25/log10(ε/(3.7*d) + 5.74/Re^0.9)^2";
      const equation =
        Re < pipe.LAMINAR_LIMIT ? "f = 64/Re" : roughness === 0 ? turbulent.replace("ε/(3.7*d) + ", "") : turbulent;
      return { equation, given: { f: pipe.frictionFactor(Re, roughness, d, method) } };
    },
    origin: same("Colebrook (1939); Swamee & Jain (1976)"),
    example: [40_000, "galvanised iron", 26.6],
    compute: pipe.frictionFactor,
  }),
  declare({
    name: "PIPE_HEAD_LOSS",
    help: t("Head lost to friction in a straight pipe", "Kerugian head akibat gesekan dalam pipa lurus"),
    args: [
      factor("friction_factor", "f", t("Darcy friction factor", "Faktor gesekan Darcy"), { max: 1e9 }),
      metres(
        "length",
        "L",
        t("Length, with any fittings' equivalent length", "Panjang pipa, termasuk panjang ekuivalen sambungan"),
      ),
      diameter,
      velocity,
    ],
    result: "run",
    equation: "h_f = f*L/d*v^2/(2*9.80665)",
    units: METRES,
    example: [0.033, 12, 26.6, 1.5],
    compute: pipe.headLoss,
  }),
  declare({
    name: "PIPE_MINOR_LOSS",
    help: t("Head lost in fittings and valves", "Kerugian head pada sambungan dan katup"),
    args: [
      list(
        factor("coefficients", "K", t("Each fitting's K or name", "K atau nama tiap sambungan"), {
          zero: true,
          max: 1e5,
          byName: (name) => pipe.findFitting(name).K,
        }),
        true,
      ),
      velocity,
    ],
    result: "run",
    equation: "h_m = sum(K_i)*v^2/(2*9.80665)",
    detail: (each) => ({
      equation: each.size > MOST_TERMS ? undefined : `h_m = (${terms(each.size, () => "K_#")})*v^2/(2*9.80665)`,
      given: numbered("K", "number", each.values()),
    }),
    example: [[["gate valve"], [1.5], ["exit"]], 1.5],
    compute: (each, v) => pipe.minorLoss([...each.values()], v),
  }),
  declare({
    name: "PUMP_HEAD",
    help: t("Total head that a pump must give", "Head total yang harus diberikan pompa"),
    args: [
      metres("lift", "Δz", t("Height of the outlet above the inlet", "Tinggi keluaran di atas masukan"), {
        signed: true,
        max: 10_000,
      }),
      quantity(
        "pressure_rise",
        "Δp",
        "pressure",
        t("Outlet pressure less inlet pressure", "Tekanan keluaran dikurangi tekanan masukan"),
        { signed: true },
      ),
      quantity("velocity", "v", "velocity", t("Velocity at the outlet", "Kecepatan di keluaran"), { zero: true }),
      metres("head_loss", "h_L", t("Losses in pipes and fittings", "Kerugian pada pipa dan sambungan"), { zero: true }),
      density,
    ],
    result: "run",
    equation: "H = Δz + Δp/(ρ*9.80665) + v^2/(2*9.80665) + h_L",
    units: { pressure: "Pa" },
    example: [8, "1 bar", 1.5, 2, 998],
    compute: pipe.pumpHead,
  }),
  declare({
    name: "PUMP_POWER",
    help: t("Power of a pump; with an efficiency, at its shaft", "Daya pompa; dengan efisiensi, daya porosnya"),
    args: [flow, metres("head", "H", t("Total head", "Head total")), density, efficiency],
    result: "power",
    equation: "P = ρ*9.80665*Q*H/η",
    units: { volumeFlow: "m³/s", power: "W" },
    example: [50, 20.3, 998, 0.5],
    compute: pipe.pumpPower,
  }),
];
