// Each unit in its kind's default unit, from the conversion factors of NIST SP 811 and the units' definitions.
const [KGF, LBF, LB] = [9.80665, 4.4482216152605, 0.45359237];
const length = { mm: 1, cm: 10, m: 1000, in: 25.4, '"': 25.4, inchi: 25.4, ft: 304.8 };
const stress = {
  MPa: 1,
  Mpa: 1,
  "N/mm²": 1,
  kPa: 1e-3,
  GPa: 1e3,
  bar: 0.1,
  "kg/mm2": KGF,
  "kgf/cm²": KGF / 100,
  psi: 0.006894757293168,
  ksi: 6.894757293168,
};
const scaled = (units, factor) =>
  Object.fromEntries(Object.entries(units).map(([unit, size]) => [unit, size * factor]));

const UNIT_SIZES = {
  length,
  run: scaled(length, 1e-3),
  area: { mm2: 1, "cm²": 100, "m^2": 1e6, in2: 645.16 },
  volume: { L: 1, m3: 1000, cc: 1e-3, gal: 3.785411784 },
  speed: { rpm: 1, "rad/s": 9.549296585513721, "rev/s": 60, "putaran/menit": 1 },
  velocity: { "m/s": 1, "m/det": 1, "m/menit": 1 / 60, "ft/min": 0.00508, "km/jam": 1 / 3.6 },
  life: { h: 1, jam: 1, menit: 1 / 60, hari: 24 },
  time: { s: 1, detik: 1, min: 60, jam: 3600 },
  frequency: { Hz: 1, "1/min": 1 / 60 },
  turns: { Mrev: 1, rev: 1e-6 },
  mass: { kg: 1, gram: 1e-3, ton: 1000, lb: LB },
  force: { N: 1, kN: 1000, kgf: KGF, kg: KGF, lbf: LBF, lb: LBF, ton: 1000 * KGF },
  torque: {
    Nm: 1,
    "N-m": 1,
    "N.mm": 1e-3,
    "kg.mm": KGF / 1000,
    "kgf·cm": KGF / 100,
    "lb.in": 0.1129848290276167,
    "ft-lb": 1.3558179483314,
  },
  power: { kW: 1, KW: 1, W: 1e-3, HP: 0.74569987158227, PK: 0.73549875 },
  stress,
  pressure: scaled(stress, 1000),
  angle: { "°": 1, derajat: 1, rad: 57.29577951308232 },
  density: { "kg/m3": 1, "ton/m³": 1000, "g/cm3": 1000, "lb/ft³": 16.01846337396 },
  massFlow: { "t/h": 1, "ton/jam": 1, "kg/menit": 0.06, "kg/s": 3.6, "lb/h": LB / 1000 },
  volumeFlow: { "l/min": 1, "L/s": 60, "m3/jam": 1000 / 60, gpm: 3.785411784 },
  viscosity: { "Pa.s": 1, cP: 1e-3, "mPa·s": 1e-3 },
  kinematicViscosity: { cSt: 1, "mm2/s": 1, "m²/s": 1e6 },
  inertia: { "kg.m2": 1, "kg·cm²": 1e-4, "lb·ft²": 0.0421401100938048 },
  linearMass: { "kg/m": 1, "lb/ft": 1.48816394356955 },
  energy: { J: 1, kJ: 1000, "kgf.m": KGF, "ft-lb": 1.3558179483314 },
  specificEnergy: { "kWh/t": 1, "kWh/ton": 1, "kJ/kg": 1 / 3.6, "Wh/kg": 1, "kWh/kg": 1000 },
  secondMoment: { mm4: 1, "cm⁴": 1e4, "in^4": 416231.4256 },
  sectionModulus: { mm3: 1, "cm³": 1e3, in3: 16387.064 },
  voltage: { V: 1, kV: 1000 },
  current: { A: 1, mA: 1e-3 },
  fraction: { "%": 0.01, persen: 0.01 },
};

module.exports = { UNIT_SIZES };
