import { DEGREE, GRAVITY, HORSEPOWER, HOUR, INCH, METRIC_HORSEPOWER, POUND, RPM } from "./constants";

/** Each entry is the ways to write one unit, and its size in SI. */
export type Spellings = readonly (readonly [names: readonly string[], factor: number])[];

const list = (units: Record<string, number>): Spellings =>
  Object.entries(units).map(([names, factor]) => [names.split(" "), factor]);

const join = (left: Spellings, sign: "" | "/", right: Spellings): Spellings =>
  left.flatMap(([a, x]) =>
    right.map(([b, y]) => [a.flatMap((first) => b.map((second) => first + sign + second)), sign ? x / y : x * y]),
  );

const raised = (units: Spellings, power: number): Spellings =>
  units.map(([names, factor]) => [names.map((name) => name + String(power)), factor ** power]);

const FOOT = 12 * INCH;
const LBF = POUND * GRAVITY;
const US_GALLON = 231 * INCH ** 3;

const shortLengths = list({
  "mm milimeter": 1e-3,
  "cm sentimeter": 0.01,
  dm: 0.1,
  "m meter metre meters metres": 1,
  "in inch inches inci inchi": INCH,
  "ft foot feet": FOOT,
});
const shortForces = list({
  "N newton newtons": 1,
  daN: 10,
  "kN kilonewton": 1e3,
  "kgf kg kp": GRAVITY,
  "lbf lb lbs pound pounds poundforce poundsforce": LBF,
  "kip kips": 1e3 * LBF,
});
const lightForces = list({ mN: 1e-3, "gf g gram": GRAVITY / 1e3, "ozf oz ounce ounces": LBF / 16 });
const heavyForces = list({ MN: 1e6, GN: 1e9 });
const tonneForce = list({ "tf tonf t ton tonne": 1e3 * GRAVITY });
const masses = list({
  "g gr gram grams": 1e-3,
  "kg kilogram kilograms": 1,
  "t ton tons tonne tonnes": 1e3,
  "lb lbs lbm pound pounds": POUND,
});
/** No day among them: in a rate, a working day has no fixed length. */
const times = list({
  "s sec secs second seconds sekon det dt dtk detik": 1,
  "min mins minute minutes mnt menit": 60,
  "h hr hrs hour hours jam": HOUR,
});
const volumes = [
  ...raised(shortLengths, 3),
  ...list({ "L lt ltr liter litre liters litres": 1e-3, "mL cc": 1e-6, "gal gallon": US_GALLON }),
];
const turns = list({ "rev revs r put putaran revolution revolutions rotasi": 2 * Math.PI, rad: 1 });
const forceTimesLength = (): Spellings => [
  ...join([...shortForces, ...tonneForce, ...lightForces, ...heavyForces], "", shortLengths),
  ...join(
    list({ "in inch": INCH, "ft foot": FOOT }),
    "",
    list({ "lbf lb lbs pound pounds": LBF, "ozf oz ounce ounces": LBF / 16, "kip kips": 1e3 * LBF }),
  ),
  ...join(list({ m: 1, cm: 0.01 }), "", list({ "kgf kg": GRAVITY })),
];

/** Functions, so that only the kinds in use are expanded. Dots, hyphens and spaces are left out of every spelling. */
export const SPELLINGS = {
  length: () => [
    ...shortLengths,
    ...list({
      "μm um micron microns mikron": 1e-6,
      "millimeter millimetre millimeters millimetres": 1e-3,
      "centimeter centimetre": 0.01,
      km: 1e3,
      '"': INCH,
      "' kaki": FOOT,
    }),
  ],
  area: () => raised(shortLengths, 2),
  volume: () => volumes,
  speed: () => [...join(turns, "/", times), ...list({ "rpm 1/min /min min1 ppm": RPM, "rps Hz": 2 * Math.PI })],
  velocity: () => [...join(shortLengths, "/", times), ...list({ fpm: FOOT / 60, "km/h km/jam": 1 / 3.6 })],
  time: () => [...times, ...list({ ms: 1e-3, "day days hari": 24 * HOUR })],
  frequency: () => list({ "1/s /s Hz": 1, "1/min /min": 1 / 60, "1/h /h": 1 / HOUR }),
  turns: () => list({ "Mrev millionrev million juta": 1e6, "rev turns putaran": 1 }),
  force: () => [
    ...shortForces,
    ...tonneForce,
    ...lightForces,
    ...heavyForces,
    ...list({ "kilogram kggaya kilogramgaya": GRAVITY }),
  ],
  torque: forceTimesLength,
  energy: () => [
    ...forceTimesLength(),
    ...list({ "J joule joules": 1, "kJ kilojoule": 1e3, Wh: HOUR, kWh: 1e3 * HOUR }),
  ],
  specificEnergy: () =>
    join(
      list({ J: 1, kJ: 1e3, MJ: 1e6, Wh: HOUR, kWh: 1e3 * HOUR }),
      "/",
      list({ "kg kilogram": 1, "t ton tonne": 1e3 }),
    ),
  secondMoment: () => raised(shortLengths, 4),
  sectionModulus: () => raised(shortLengths, 3),
  power: () =>
    list({
      "W watt watts J/s joule/detik Nm/s": 1,
      "kW kilowatt kilowatts kwatt": 1e3,
      mW: 1e-3,
      MW: 1e6,
      "hp bhp shp horsepower brakehorsepower": HORSEPOWER,
      "PK PS DK TK CV dayakuda tenagakuda": METRIC_HORSEPOWER,
    }),
  stress: () => [
    ...join([...shortForces, ...tonneForce, ...heavyForces], "/", raised(shortLengths, 2)),
    ...list({
      "Pa pascal": 1,
      kPa: 1e3,
      "MPa megapascal": 1e6,
      GPa: 1e9,
      bar: 1e5,
      mbar: 100,
      atm: 101325,
      mmHg: 133.322387415,
    }),
    ...list({ psi: LBF / INCH ** 2, "ksi kpsi": (1e3 * LBF) / INCH ** 2, Mpsi: (1e6 * LBF) / INCH ** 2 }),
  ],
  angle: () => list({ "° deg degree degrees derajat": DEGREE, "rad radian radians": 1 }),
  mass: () => [...masses, ...list({ "oz ounce ounces": POUND / 16, "kuintal kwintal": 100 })],
  density: () => join(masses, "/", volumes),
  massFlow: () => [...join(masses, "/", times), ...list({ tph: 1e3 / HOUR })],
  volumeFlow: () => [
    ...join(volumes, "/", times),
    ...list({ lpm: 1e-3 / 60, lps: 1e-3, gpm: US_GALLON / 60, cfm: FOOT ** 3 / 60 }),
  ],
  viscosity: () => list({ "Pas Ns/m2 kg/ms kg/(ms)": 1, "mPas cP centipoise": 1e-3, "P poise": 0.1 }),
  kinematicViscosity: () => [
    ...join(raised(shortLengths, 2), "/", list({ "s det detik": 1 })),
    ...list({ "cSt centistokes": 1e-6, "St stokes": 1e-4 }),
  ],
  inertia: () => join(masses, "", raised(shortLengths, 2)),
  linearMass: () => join(masses, "/", shortLengths),
  voltage: () => list({ "V volt volts": 1, kV: 1e3 }),
  current: () => list({ "A amp amps ampere": 1, mA: 1e-3 }),
  temperature: () =>
    list({
      "°C C degC celsius celcius derajatcelsius derajatcelcius": 1,
      "°F F degF fahrenheit": 5 / 9,
      "K kelvin": 1,
    }),
  fraction: () => list({ "% percent persen": 0.01 }),
  number: () => [],
} satisfies Record<string, () => Spellings>;
