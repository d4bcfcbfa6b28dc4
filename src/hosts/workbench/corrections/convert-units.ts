// The units of Excel's CONVERT. Unlike ours they are told apart by case, and "oz" is a volume.
import { GRAVITY, HORSEPOWER, HOUR, INCH, METRIC_HORSEPOWER, POUND } from "../../../units/constants";

/** Each unit's spellings, and its size in SI. A star marks those that take a prefix such as k or m. */
type Sizes = Readonly<Record<string, number>>;

const FOOT = 12 * INCH;
const MILE = 5280 * FOOT;
const POUND_FORCE = POUND * GRAVITY;
const GALLON = 231 * INCH ** 3;
const UK_GALLON = 4.54609e-3;
const ATMOSPHERE = 101_325;

const LENGTHS: Sizes = {
  "*m": 1,
  "*ang": 1e-10,
  in: INCH,
  ft: FOOT,
  yd: 3 * FOOT,
  mi: MILE,
  Nmi: 1852,
  "Pica Picapt": INCH / 72,
  "*ly": 9_460_730_472_580_800,
};

const raised = (power: number): Sizes =>
  Object.fromEntries(
    Object.entries(LENGTHS).map(([names, size]) => [names.replace(/\w+/g, `$&${power} $&^${power}`), size ** power]),
  );

const KINDS: Readonly<Record<string, Sizes>> = {
  length: {
    ...LENGTHS,
    ell: 45 * INCH,
    pica: INCH / 6,
    survey_mi: (5280 * 1200) / 3937,
    "*parsec pc": 3.08567758128155e16,
  },
  area: {
    ...raised(2),
    "*ar": 100,
    ha: 1e4,
    Morgen: 2500,
    uk_acre: 43_560 * FOOT ** 2,
    us_acre: 43_560 * (1200 / 3937) ** 2,
  },
  volume: {
    ...raised(3),
    ...{ "*l L lt": 1e-3, gal: GALLON, qt: GALLON / 4, "pt us_pt": GALLON / 8, cup: GALLON / 16, oz: GALLON / 128 },
    ...{ tbs: GALLON / 256, tsp: GALLON / 768, tspm: 5e-6, barrel: 42 * GALLON, bushel: 2150.42 * INCH ** 3 },
    ...{
      uk_gal: UK_GALLON,
      uk_qt: UK_GALLON / 4,
      uk_pt: UK_GALLON / 8,
      "GRT regton": 100 * FOOT ** 3,
      MTON: 40 * FOOT ** 3,
    },
  },
  mass: {
    ...{ "*g": 1e-3, "*u": 1.660538782e-27, sg: POUND_FORCE / FOOT, lbm: POUND, ozm: POUND / 16, grain: POUND / 7000 },
    ...{
      stone: 14 * POUND,
      "cwt shweight": 100 * POUND,
      "uk_cwt lcwt hweight": 112 * POUND,
      ton: 2000 * POUND,
      "uk_ton LTON brton": 2240 * POUND,
    },
  },
  time: { "*sec s": 1, "mn min": 60, hr: HOUR, "day d": 24 * HOUR, yr: 365.25 * 24 * HOUR },
  pressure: {
    "*Pa p": 1,
    "*atm at": ATMOSPHERE,
    "*mmHg": 133.322,
    Torr: ATMOSPHERE / 760,
    psi: POUND_FORCE / INCH ** 2,
  },
  force: { "*N": 1, "*dyn dy": 1e-5, lbf: POUND_FORCE, "*pond": GRAVITY / 1000 },
  energy: {
    ...{ "*J": 1, "*e": 1e-7, "*c": 4.184, "*cal": 4.1868, "*eV ev": 1.602176487e-19, "*Wh wh": HOUR },
    ...{ "HPh hh": HORSEPOWER * HOUR, flb: FOOT * POUND_FORCE, "BTU btu": 1055.05585262 },
  },
  power: { "*W w": 1, "HP h": HORSEPOWER, PS: METRIC_HORSEPOWER },
  magnetism: { "*T": 1, "*ga": 1e-4 },
  speed: { "*m/s m/sec": 1, "*m/h m/hr": 1 / HOUR, mph: MILE / HOUR, kn: 1852 / HOUR, admkn: (6080 * FOOT) / HOUR },
  information: { "*bit": 1, "*byte": 8 },
  temperature: { "*K kel": 1, "C cel": 1, "F fah": 5 / 9, Rank: 5 / 9, Reau: 1.25 },
};

/** The zero of each temperature scale, in kelvin. */
const ZEROS: Sizes = { C: 273.15, cel: 273.15, Reau: 273.15, F: (459.67 * 5) / 9, fah: (459.67 * 5) / 9 };

const PREFIXES = Object.entries({
  Y: 24,
  Z: 21,
  E: 18,
  P: 15,
  T: 12,
  G: 9,
  M: 6,
  k: 3,
  h: 2,
  da: 1,
  e: 1,
  d: -1,
  c: -2,
  m: -3,
  u: -6,
  n: -9,
  p: -12,
  f: -15,
  a: -18,
  z: -21,
  y: -24,
}).map(([prefix, power]) => [prefix, 10 ** power] as const);
const BINARY_PREFIXES = ["ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi"].map(
  (prefix, at) => [prefix, 1024 ** (at + 1)] as const,
);

const UNITS = new Map(
  Object.entries(KINDS).flatMap(([kind, sizes]) =>
    Object.entries(sizes).flatMap(([names, size]) =>
      names
        .replace("*", "")
        .split(" ")
        .map((name) => [name, { kind, size, takesPrefix: names.startsWith("*") }] as const),
    ),
  ),
);

function findUnit(name: string): { readonly kind: string; readonly size: number } | undefined {
  if (UNITS.has(name)) return UNITS.get(name);
  for (const [prefix, factor] of [...PREFIXES, ...BINARY_PREFIXES]) {
    const unit = name.startsWith(prefix) ? UNITS.get(name.slice(prefix.length)) : undefined;
    if (!unit?.takesPrefix || (prefix.endsWith("i") && unit.kind !== "information")) continue;
    // The prefix of cm3 is cubed too.
    return { kind: unit.kind, size: unit.size * factor ** Number(/[23]$/.exec(name) ?? 1) };
  }
  return undefined;
}

/** Nothing where a unit is unknown, or the two measure different things. */
export function convertUnits(value: number, from: string, to: string): number | undefined {
  const [source, target] = [findUnit(from), findUnit(to)];
  if (!source || source.kind !== target?.kind) return undefined;
  const kelvinAtZero = (ZEROS[from] ?? 0) - (ZEROS[to] ?? 0);
  return (value * source.size + kelvinAtZero) / target.size;
}
