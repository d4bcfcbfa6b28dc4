import { same, t } from "../../language";
import type { Bearing } from "../../mechanics/bearing/catalogue";
import * as life from "../../mechanics/bearing/life";
import { equivalentLoad, loadFactors, staticFactors, staticSafety } from "../../mechanics/bearing/load";
import { selectBearing } from "../../mechanics/bearing/select";
import { splitQuantity } from "../../units/read-quantity";
import { textOrNumber, type Argument } from "../arguments/argument";
import { quantity } from "../arguments/quantity";
import { list, zip } from "../arguments/ranges";
import { choice } from "../arguments/words";
import { declare } from "../declaration";
import { axial, designation, hours, radial, rotationFactor, serviceFactor, type } from "./bearing-arguments";
import { force, MOST_TERMS, numbered, optionTable, rpm, share, size, speed, terms } from "./common";

const loaded = [designation, radial, axial] as const;
const reliability = share(
  "reliability",
  "R",
  t("Share of bearings that must reach the life", "Keandalan: bagian bantalan yang harus mencapai umur itu"),
  { min: 0.9, max: 0.9995, default: 0.9 },
);

const cleanliness = share(
  "contamination",
  "e_C",
  t(
    'Factor eC from 0 to 1, or a level such as "normal cleanliness"',
    'Faktor eC dari 0 sampai 1, atau tingkat seperti "bersih normal"',
  ),
  { zero: true },
);
const contamination: Argument<life.Contamination> = {
  ...cleanliness,
  read(input, locale) {
    const cell = textOrNumber(input);
    return typeof cell === "string" && !splitQuantity(cell)
      ? life.findContamination(cell)
      : cleanliness.read(cell, locale);
  },
};

function lifeGivens(bearing: Bearing, Fr: number, Fa: number, V: number, R: number) {
  const { X, Y } = loadFactors(bearing, Fr, Fa, V);
  return { X, Y, C: [bearing.C, "force"], p: life.lifeExponent(bearing.type), a_1: life.reliabilityFactor(R) } as const;
}

const CYCLE = "loads, speeds, shares";

export const BEARING_DESIGN = [
  declare({
    name: "BEARING_FACTORS",
    help: t(
      "The factors e, X and Y of a bearing under its loads, as a row",
      "Faktor e, X dan Y bantalan pada bebannya, sebagai satu baris",
    ),
    args: [...loaded, rotationFactor],
    result: "number",
    spills: "row",
    equation: "eXY = table(designation, F_r, F_a, V)",
    example: [6204, 1500, 600],
    compute(...duty) {
      const { e, X, Y } = loadFactors(...duty);
      return [[e, X, Y]];
    },
  }),
  declare({
    name: "BEARING_LIFE",
    help: t(
      "Bearing life by designation, under radial and axial load",
      "Umur bantalan menurut nomornya, pada beban radial dan aksial",
    ),
    args: [...loaded, speed, serviceFactor, rotationFactor, reliability],
    result: "life",
    equation: "P[N] = F_s*max(V*F_r, X*V*F_r + Y*F_a); L_h = a_1*(C/P)^p*10^6/(60*n)",
    detail: (bearing, Fr, Fa, _n, _Fs, V, R) => ({ given: lifeGivens(bearing, Fr, Fa, V, R) }),
    example: [6204, 1500, 600, 580],
    compute: life.bearingLife,
  }),
  declare({
    name: "BEARING_STATIC_SAFETY",
    help: t("Static safety factor of a bearing", "Faktor keamanan statis bantalan"),
    args: loaded,
    result: "number",
    equation: "s_0 = C_0/max(F_r, X_0*F_r + Y_0*F_a)",
    detail(bearing, _, Fa) {
      const { X0, Y0 } = staticFactors(bearing, Fa);
      return { given: { C_0: [bearing.C0, "force"], X_0: X0, Y_0: Y0 } };
    },
    origin: same("ISO 76"),
    example: [6204, 1500, 600],
    compute: staticSafety,
  }),
  declare({
    name: "BEARING_MODIFIED_LIFE",
    help: t(
      "Bearing life by ISO 281, with lubrication and cleanliness",
      "Umur bantalan menurut ISO 281, dengan pelumasan dan kebersihan",
    ),
    args: [
      ...loaded,
      speed,
      quantity(
        "viscosity_cSt",
        "ν",
        "kinematicViscosity",
        t("Oil viscosity at running temperature", "Viskositas minyak pada suhu kerja"),
        { bareMin: 0.5 },
      ),
      contamination,
      reliability,
    ],
    result: "life",
    equation: "P[N] = max(F_r, X*F_r + Y*F_a); a_ISO = table(κ, e_C*C_u/P); L_h = a_1*a_ISO*(C/P)^p*10^6/(60*n)",
    detail(bearing, Fr, Fa, n, viscosity, level, R) {
      const given = lifeGivens(bearing, Fr, Fa, 1, R);
      const { kappa, eC, Cu, factor } = life.lifeModification(
        bearing,
        equivalentLoad(Fr, Fa, given, 1, 1),
        n,
        viscosity,
        level,
      );
      return { given: { ...given, κ: kappa, e_C: eC, C_u: [Cu, "force"], a_ISO: factor } };
    },
    example: ["SKF 6309", "10 kN", 0, 3000, 20, 0.8],
    compute: life.modifiedLife,
  }),
  declare({
    name: "BEARING_MEAN_LOAD",
    help: t(
      "The steady load that wears a bearing as a duty cycle does",
      "Beban tetap yang setara dengan suatu siklus kerja bantalan",
    ),
    args: [
      list(
        force("loads", "P", t("Equivalent load in each part of the cycle", "Beban ekuivalen pada tiap bagian siklus"), {
          zero: true,
        }),
      ),
      list(rpm("speeds", "n", t("Speed in each part", "Putaran pada tiap bagian"), { zero: true })),
      list(
        share(
          "shares",
          "q",
          t("Share of the time in each part, on any scale", "Bagian waktu tiap bagian, dalam skala apa pun"),
          { zero: true, max: 1e9 },
        ),
      ),
      type,
    ],
    result: "force",
    equation: "P_m = (sum(P_i^p*n_i*q_i)/sum(n_i*q_i))^(1/p)",
    detail: (loads, speeds, shares, kind) => ({
      equation:
        loads.size > MOST_TERMS
          ? undefined
          : `P_m = ((${terms(loads.size, () => "P_#^p*n_#*q_#")})/(${terms(loads.size, () => "n_#*q_#")}))^(1/p)`,
      given: {
        p: life.lifeExponent(kind),
        ...numbered("P", "force", loads.values()),
        ...numbered("n", "speed", speeds.values()),
        ...numbered("q", "number", shares.values()),
      },
    }),
    example: [
      [[2000], [800]],
      [[600], [1450]],
      [[0.3], [0.7]],
    ],
    compute: (loads, speeds, shares, kind) => life.meanLoad(zip(CYCLE, loads, speeds, shares), kind),
  }),
  declare({
    name: "BEARING_SELECT",
    help: t(
      "Chooses a bearing for a bore, load and life: up to five, smallest first",
      "Memilih bantalan untuk suatu poros, beban dan umur: sampai lima, mulai yang terkecil",
    ),
    args: [
      size("bore", "d", t("Diameter of the shaft seat", "Diameter dudukan poros")),
      radial,
      axial,
      speed,
      hours,
      choice(
        "family",
        t("Kind of bearing", "Jenis bantalan"),
        {
          "deep groove": "alur dalam,ball,bola",
          angular: "angular contact,kontak sudut",
          cylindrical: "cylindrical roller,silinder,rol silinder",
          tapered: "tapered roller,kerucut,rol kerucut,tirus",
          spherical: "spherical roller,sferis,rol sferis",
          insert: "pillow block,sisipan,bantalan duduk",
        },
        "deep groove",
      ),
      serviceFactor,
    ],
    result: "text",
    spills: "table",
    equation: "bearing = select(d, F_r, F_a, n, L_h, family, F_s)",
    example: [25, 1500, 300, 580, 15_000],
    compute: (...duty) =>
      optionTable(selectBearing(...duty), [
        ["Bearing", "text", ({ bearing }) => bearing.name],
        ["Bore", "length", ({ bearing }) => bearing.bore],
        ["Outer", "length", ({ bearing }) => bearing.outer],
        ["Width", "length", ({ bearing }) => bearing.width],
        ["C", "force", ({ bearing }) => bearing.C],
        ["C0", "force", ({ bearing }) => bearing.C0],
        ["Life", "life", (option) => option.life],
        ["Static safety", "number", (option) => option.staticSafety],
        ["Speed limit", "speed", ({ bearing }) => bearing.speed ?? "not listed"],
        ["Maker", "text", ({ bearing }) => bearing.maker],
      ]),
  }),
];
