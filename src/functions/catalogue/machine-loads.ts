import { same, t } from "../../language";
import * as cutting from "../../mechanics/cutting";
import { findFluctuation, flywheelEnergy, flywheelInertia } from "../../mechanics/flywheel";
import { hopperVolume } from "../../mechanics/hopper";
import { findImpeller, mixerPower, type Impeller } from "../../mechanics/mixer";
import { splitQuantity } from "../../units/read-quantity";
import { optional, renamed, type Argument } from "../arguments/argument";
import { quantity } from "../arguments/quantity";
import { named, namedOr } from "../arguments/words";
import { declare } from "../declaration";
import { count, factor, force, length, METRES, N_MM, rangeEnd, rpm, share, size, speed } from "./common";

const blades = count("blades", "z", t("Number of blades", "Jumlah pisau"), {
  max: 10_000,
  said: /(mata )?pisau|blades?|knives/i,
});

const namedImpeller = namedOr(
  "flat turbine",
  "impeller",
  t("Its name, or a power number read from a chart", "Nama pengaduk, atau bilangan daya dari grafik"),
  findImpeller,
);
const powerNumber = factor("impeller", "N_p", namedImpeller.help, { min: 0.1, max: 1000 });
const impeller: Argument<Impeller> = {
  ...namedImpeller,
  read: (input, locale) =>
    typeof input === "string" && !splitQuantity(input)
      ? namedImpeller.read(input, locale)
      : { Np: powerNumber.read(input, locale), Kp: 0 },
};
const TURBULENT = "N_p*ρ*(n/60)^3*D^5";

export const MACHINE_LOADS = [
  declare({
    name: "FLYWHEEL_INERTIA",
    help: t("Moment of inertia that a flywheel needs", "Momen inersia yang diperlukan roda gila"),
    args: [
      quantity(
        "energy",
        "ΔE",
        "energy",
        t("Energy that the wheel gives up in a cycle", "Energi yang dilepas roda dalam satu siklus"),
      ),
      renamed(speed, "speed", "n", t("Mean speed", "Putaran rata-rata")),
      share(
        "fluctuation",
        "C_s",
        t(
          'Whole band of speed over its mean (±2 % is 0.04), or a machine such as "crusher"',
          'Seluruh rentang putaran dibagi reratanya (±2 % berarti 0,04), atau mesin seperti "pemecah"',
        ),
        { max: 0.5, band: true, byName: (name) => findFluctuation(name).min },
      ),
    ],
    result: "inertia",
    equation: "ω[rad/s] = π*n/30; I = ΔE/(C_s*ω^2)",
    example: [500, 600, 0.1],
    compute: flywheelInertia,
  }),
  declare({
    name: "FLYWHEEL_ENERGY",
    help: t("Energy that a flywheel gives up in slowing down", "Energi yang dilepas roda gila saat melambat"),
    args: [
      quantity("inertia", "I", "inertia", t("Moment of inertia", "Momen inersia")),
      renamed(speed, "speed", "n_1", t("Speed before", "Putaran sebelum melambat")),
      rpm("low_speed", "n_2", t("Speed after", "Putaran sesudah melambat"), { zero: true, default: 0 }),
    ],
    result: "energy",
    equation: "ΔE = I*(π/30)^2*(n_1^2 - n_2^2)/2",
    example: [1.2, 600, 250],
    compute: flywheelEnergy,
  }),
  declare({
    name: "CUT_STRENGTH",
    help: t("Shear strength of a material to be cut", "Kekuatan geser bahan yang dipotong atau dicacah"),
    args: [
      named(
        "material",
        t('Such as "rice straw" or "PET"', 'Misalnya "jerami padi" atau "PET"'),
        cutting.findCutMaterial,
      ),
      rangeEnd("max"),
    ],
    result: "stress",
    equation: "τ = table(material, which)",
    origin: t("Published tests and handbook tables", "Hasil uji terbitan dan tabel buku pegangan"),
    example: ["rice straw"],
    compute: cutting.cutStrength,
  }),
  declare({
    name: "CUT_FORCE",
    help: t("Peak force of a cut", "Gaya potong puncak"),
    args: [
      quantity(
        "strength",
        "τ",
        "stress",
        t("Shear strength, or a material's name", "Kekuatan geser, atau nama bahan"),
        { max: 4000, byName: (name) => cutting.cutStrength(cutting.findCutMaterial(name), "max") },
      ),
      quantity(
        "area",
        "A",
        "area",
        t("Section of solid material cut at one time", "Luas penampang bahan padat yang terpotong sekaligus"),
        { bareMin: 0.05 },
      ),
      factor("blunt_factor", "k", t("Allowance for a blunt blade", "Faktor untuk pisau yang tumpul"), {
        min: 1,
        max: 3,
        default: 1,
      }),
    ],
    result: "force",
    equation: "F = k*τ*A",
    example: ["rice straw", 60, 1.5],
    compute: cutting.cutForce,
  }),
  declare({
    name: "CUT_TORQUE",
    help: t(
      "Mean torque of a cutting rotor, which sizes the motor; the shaft and key see the peak, F·r",
      "Torsi potong rata-rata rotor, untuk memilih motor; poros dan pasak memikul puncaknya, F·r",
    ),
    args: [
      force("force", "F", t("Peak force of one cut", "Gaya puncak satu potongan")),
      length("depth", "s", t("Depth that a blade cuts through", "Tebal yang ditembus pisau"), { bareMin: 0.1 }),
      blades,
      share(
        "mean_ratio",
        "k",
        t("Mean over peak force; 0.5 for punching plate", "Gaya rata-rata dibagi gaya puncak; 0,5 untuk pons pelat"),
        { min: 0.1, default: 1 },
      ),
    ],
    result: "torque",
    equation: "T = z*k*F*s/(2*π)",
    units: N_MM,
    example: [1500, 20, 3],
    compute: cutting.cutTorque,
  }),
  declare({
    name: "CUT_CAPACITY",
    help: t("Capacity of a chopper or slicer", "Kapasitas mesin pencacah atau pengiris"),
    args: [
      quantity("area", "A", "area", t("Area of the throat", "Luas saluran masuk"), { bareMin: 1 }),
      length(
        "cut_length",
        "L",
        t("Length or slice that each blade takes", "Panjang potongan atau tebal irisan tiap pisau"),
        { bareMin: 0.1 },
      ),
      blades,
      speed,
      quantity("density", "ρ", "density", t("Density as fed", "Massa jenis bahan saat diumpankan"), { bareMin: 5 }),
      share("fill", "φ", t("Share of the throat that is filled", "Bagian saluran masuk yang terisi"), { default: 1 }),
    ],
    result: "massFlow",
    equation: "Q = ρ*φ*A*L*z*n",
    units: { ...METRES, massFlow: "kg/min" },
    example: [6000, 20, 3, 600, 150, 0.6],
    compute: cutting.cutCapacity,
  }),
  declare({
    name: "MIXER_POWER",
    help: t(
      "Shaft power of a mixer in a liquid, in a baffled tank; not for powders or dough",
      "Daya poros pengaduk zat cair dalam tangki bersekat; bukan untuk serbuk atau adonan",
    ),
    args: [
      size("diameter", "D", t("Diameter of the impeller", "Diameter pengaduk"), { bareMin: 10 }),
      speed,
      quantity("density", "ρ", "density", t("Density of the liquid", "Massa jenis zat cair"), { bareMin: 25 }),
      quantity("viscosity", "μ", "viscosity", t("Dynamic viscosity", "Viskositas dinamis")),
      impeller,
    ],
    result: "power",
    equation: `P = max(K_p*μ*(n/60)^2*D^3, ${TURBULENT})`,
    units: { length: "m", power: "W" },
    detail: (_D, _n, _ρ, _μ, { Np, Kp }) => ({
      equation: Kp === 0 ? `P = ${TURBULENT}` : undefined,
      given: { N_p: Np, K_p: Kp },
    }),
    origin: same("McCabe, Smith & Harriott, Unit Operations of Chemical Engineering"),
    example: [300, 120, 1000, 0.05],
    compute: mixerPower,
  }),
  declare({
    name: "HOPPER_VOLUME",
    help: t(
      "Volume of a hopper: a flat-sided taper, or a cone",
      "Volume corong (hopper): limas terpancung, atau kerucut terpancung",
    ),
    args: [
      size("height", "h", t("Height", "Tinggi"), { bareMin: 5 }),
      size(
        "top_length",
        "L_1",
        t("Length of the top, or a cone's diameter there", "Panjang sisi atas, atau diameter atas kerucut"),
        { bareMin: 5 },
      ),
      length(
        "bottom_length",
        "L_2",
        t("Length of the bottom, or a cone's diameter there", "Panjang sisi bawah, atau diameter bawah kerucut"),
        { zero: true },
      ),
      optional(
        size("top_width", "W_1", t("Width of the top; blank for a cone", "Lebar sisi atas; kosong untuk kerucut"), {
          bareMin: 5,
        }),
      ),
      optional(
        length(
          "bottom_width",
          "W_2",
          t("Width of the bottom; blank for a cone", "Lebar sisi bawah; kosong untuk kerucut"),
          { zero: true },
        ),
      ),
    ],
    result: "volume",
    equation: "V = h*(L_1*W_1 + L_2*W_2 + (L_1 + L_2)*(W_1 + W_2))/6",
    units: { length: "m", volume: "m³" },
    detail: (_h, _top, _bottom, width) =>
      width === undefined ? { equation: "V = π*h*(L_1^2 + L_1*L_2 + L_2^2)/12" } : {},
    example: [300, 400, 100, 300, 100],
    compute: hopperVolume,
  }),
];
