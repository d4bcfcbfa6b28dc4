import { t, type Text } from "../language";
import { SPELLINGS, type Spellings } from "./spellings";

export interface KindInfo {
  readonly label: Text;
  /** The unit of a bare number, in or out. Empty for pure numbers. */
  readonly unit: string;
  /** The usual units, for drop-downs and hints. The default comes first. */
  readonly menu: readonly string[];
  /** In the default unit: nothing built on Earth goes beyond it. */
  readonly largest: number;
  readonly spellings: () => Spellings;
}

function kind(spellings: () => Spellings, en: string, id: string, units: string, largest: number): KindInfo {
  const menu = units ? units.split(" ") : [];
  return { label: t(en, id), unit: menu[0] ?? "", menu, largest, spellings };
}

const s = SPELLINGS;

export const KINDS = {
  length: kind(s.length, "length", "panjang", "mm cm m in ft", 1e6),
  run: kind(s.length, "length", "panjang", "m cm mm ft in", 1e7),
  area: kind(s.area, "area", "luas", "mm² cm² m² in²", 1e12),
  volume: kind(s.volume, "volume", "volume", "L m³ cm³ in³ gal mL", 1e12),
  speed: kind(s.speed, "shaft speed", "putaran", "rpm rad/s rev/s", 1e6),
  velocity: kind(s.velocity, "linear speed", "kecepatan", "m/s m/min mm/s ft/min ft/s", 2000),
  life: kind(s.time, "time", "waktu", "h day", 1e30),
  time: kind(s.time, "time", "waktu", "s min h", 1e10),
  frequency: kind(s.frequency, "frequency", "frekuensi", "1/s 1/min", 1e6),
  turns: kind(s.turns, "number of turns", "jumlah putaran", "Mrev rev", 1e30),
  mass: kind(s.mass, "mass", "massa", "kg g t lb", 1e9),
  force: kind(s.force, "force", "gaya", "N kN kgf lbf", 1e10),
  torque: kind(s.torque, "torque or moment", "torsi atau momen", "N·m N·mm kgf·mm kgf·cm kgf·m lbf·in lbf·ft", 1e10),
  power: kind(s.power, "power", "daya", "kW W hp PK", 1e7),
  stress: kind(s.stress, "stress", "tegangan", "MPa GPa kgf/mm² kgf/cm² psi ksi", 2e6),
  pressure: kind(s.stress, "pressure", "tekanan", "kPa bar Pa MPa kgf/cm² psi", 1e7),
  angle: kind(s.angle, "angle", "sudut", "° rad", 360),
  density: kind(s.density, "density", "massa jenis", "kg/m³ t/m³ g/cm³ lb/ft³", 25000),
  massFlow: kind(s.massFlow, "mass flow", "laju massa", "t/h kg/h kg/min kg/s lb/h", 1e7),
  volumeFlow: kind(s.volumeFlow, "volume flow", "debit", "L/min L/s m³/h m³/s gpm L/h", 1e9),
  viscosity: kind(s.viscosity, "dynamic viscosity", "viskositas dinamis", "Pa·s mPa·s cP", 1e6),
  kinematicViscosity: kind(s.kinematicViscosity, "kinematic viscosity", "viskositas kinematis", "cSt m²/s", 1e6),
  inertia: kind(s.inertia, "moment of inertia", "momen inersia", "kg·m² kg·cm² lb·ft² lb·in²", 1e10),
  linearMass: kind(s.linearMass, "mass per length", "massa per panjang", "kg/m lb/ft", 1e7),
  voltage: kind(s.voltage, "voltage", "tegangan listrik", "V kV", 1e6),
  current: kind(s.current, "current", "arus", "A mA", 1e6),
  temperature: kind(s.temperature, "temperature", "suhu", "°C °F K", 5000),
  energy: kind(s.energy, "energy", "energi", "J kJ kgf·m lbf·ft", 1e12),
  specificEnergy: kind(s.specificEnergy, "specific energy", "energi spesifik", "kWh/t kJ/kg Wh/kg kWh/kg", 1e6),
  secondMoment: kind(s.secondMoment, "second moment of area", "momen inersia penampang", "mm⁴ cm⁴ in⁴", 1e16),
  sectionModulus: kind(s.sectionModulus, "section modulus", "momen tahanan penampang", "mm³ cm³ in³", 1e12),
  fraction: { ...kind(s.fraction, "fraction", "pecahan", "%", 1), unit: "" },
  number: kind(s.number, "plain number", "bilangan tanpa satuan", "", 1e12),
} satisfies Record<string, KindInfo>;

export type Kind = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as Kind[];
