// What differs between the kinds of motor and engine: the mains, the start, the shaft and the name in a shop.
import { same, t } from "../../../language";
import { NEMA_SHAFTS, SINGLE_PHASE_MOTORS } from "../../../tables/data/motors";
import { tidy } from "../../../units/format";
import { fromSI } from "../../../units/units";
import { inMm } from "../../model/chooser";
import { both, stepped } from "../../model/formulas";
import { check, holds, input, lookup, pick, result, type Row } from "../../model/rows";

export const IS_ENGINE = 'OR(motor_series="petrol", motor_series="diesel")';

export const NAMED_ENGINE = both(IS_ENGINE, 'engine<>""');

export const UNLISTED_ENGINE = both(IS_ENGINE, 'engine=""');

/** What an engine that is not listed is taken to be rated at. */
export const ENGINE_SPEEDS: Readonly<Record<string, number>> = { petrol: 3600, diesel: 2200 };
export const SINGLE_PHASE = "single-phase";
export const IS_SINGLE_PHASE = `motor_series="${SINGLE_PHASE}"`;
const IS_ELECTRIC = `NOT(${IS_ENGINE})`;

const kW = (power: number) => tidy(fromSI(power, "power"));
/** A typed "1 HP" is a 0.75 kW motor, and the other way round. */
const shafts = (rows: readonly { power: number; shaft: number }[]) =>
  stepped(
    "0.97*motor_power",
    rows.map(({ power, shaft }) => [kW(power), inMm(shaft)]),
  );
const LARGEST_SINGLE_PHASE = kW(Math.max(...SINGLE_PHASE_MOTORS.rows.map(({ power }) => power)));
export const SINGLE_PHASE_SIZE = stepped(
  "power_needed",
  SINGLE_PHASE_MOTORS.rows.map(({ power }) => [kW(power), kW(power)]),
);

export const seriesRows = (series: string): Row[] => [
  pick(
    "motor_series",
    t("Kind of motor", "Jenis motor"),
    [same("IEC"), same("NEMA"), t("petrol", "bensin"), t("diesel", "diesel"), t(SINGLE_PHASE, "1 fasa")],
    series,
    {
      note: t("IEC and NEMA are three-phase motors", "IEC dan NEMA adalah motor tiga fasa"),
    },
  ),
  input("mains", t("Frequency of the mains", "Frekuensi listrik"), "f", "number", null, {
    among: [50, 60],
    digits: "whole",
    fixedUnit: "Hz",
    follows: 'IF(motor_series="NEMA", 60, 50)',
    guessed: "TRUE",
    when: IS_ELECTRIC,
    note: t("50 Hz in Indonesia; a NEMA motor is made for 60", "50 Hz di Indonesia; motor NEMA dibuat untuk 60"),
  }),
];

const runsAt = (hertz: number) =>
  `OR(${[30, 60].map((times) => `AND(n_motor>=${0.9 * times * hertz}, n_motor<${times * hertz})`).join(", ")})`;
const SPEED_FOR_MAINS = t(
  "That is a motor's speed on the other mains: give the speed on its plate, or the right frequency",
  "Itu putaran motor pada frekuensi yang lain: isikan putaran pada pelat namanya, atau frekuensi yang benar",
);

/** The figures on the stickers of petrol engines, which are above their net power. Recalled. */
const STICKERS = { GX120: 4, GX160: 5.5, GX200: 6.5, GX240: 8, GX270: 9, GX340: 11, GX390: 13 };
const HORSES = "motor_power/0.7457";
const SHOP_STEP = `IF(${HORSES}<0.4, 1/12, IF(${HORSES}<0.9, 0.25, IF(${HORSES}<9, 0.5, 5)))`;
const SHOP_HORSES = `${SHOP_STEP}*ROUND(${HORSES}/${SHOP_STEP}, 0)`;

export const ratingRows = (): Row[] => [
  result(
    "motor_horsepower",
    t("Its size in a shop's HP", "Ukurannya dalam HP toko"),
    "",
    "number",
    [
      ...Object.entries(STICKERS).map(
        ([engine, horses]) => [`AND(${IS_ENGINE}, engine="${engine}")`, String(horses)] as const,
      ),
      [NAMED_ENGINE, 'ROUND(ENGINE_PROPERTY(engine, "power")/0.7457, 0)'],
      ["", `ROUND(IF(ABS(${SHOP_HORSES}-${HORSES})<=0.04*${HORSES}, ${SHOP_HORSES}, ${HORSES}), 2)`],
    ],
    { note: t("The nearest size that is sold", "Ukuran terdekat yang dijual") },
  ),
  holds(
    "engine_fuel",
    t("Engine burns the fuel chosen", "Motor bakar sesuai bahan bakar yang dipilih"),
    'ENGINE_PROPERTY(engine, "fuel")=motor_series',
    t(
      "Choose an engine of that fuel, or the other kind of motor",
      "Pilih motor bakar dengan bahan bakar itu, atau ganti jenis motornya",
    ),
    { when: NAMED_ENGINE },
  ),
  check(
    "single_phase",
    t("Largest single-phase motor", "Motor satu fasa terbesar"),
    "power",
    `0.97*motor_power ≤ ${LARGEST_SINGLE_PHASE}`,
    t(
      "Use a three-phase motor or an engine, or lower the load",
      "Pakai motor tiga fasa atau motor bakar, atau turunkan bebannya",
    ),
    { when: IS_SINGLE_PHASE },
  ),
];

export const MAINS_CHECKS: Row[] = [
  holds(
    "mains_speed",
    t("Motor's speed suits 60 Hz", "Putaran motor sesuai 60 Hz"),
    `NOT(${runsAt(50)})`,
    SPEED_FOR_MAINS,
    { when: both(IS_ELECTRIC, "mains=60"), about: "driver" },
  ),
  holds(
    "usual_mains_speed",
    t("Motor's speed suits 50 Hz", "Putaran motor sesuai 50 Hz"),
    "mains=60",
    SPEED_FOR_MAINS,
    { when: both(IS_ELECTRIC, `AND(mains=50, ${runsAt(60)})`), advice: true },
  ),
];

export const START_FACTOR = lookup(
  "start_factor",
  t("Starting torque, over the rated torque", "Torsi start, dibagi torsi nominal"),
  "k_s",
  "number",
  [
    // An engine starts the machine through a slipping belt, at its own greatest torque.
    [IS_ENGINE, "1.2"],
    // A motor with a running capacitor alone gives only 0.3 to 0.7, and does not suit a machine.
    [IS_SINGLE_PHASE, "1.4"],
    ["", "2"],
  ],
  { max: 4 },
);

const LISTED_SHAFT = `IF(${IS_ENGINE}, ENGINE_PROPERTY(engine, "shaft"), MOTOR_PROPERTY(MOTOR_SIZE(MAX(0.97*motor_power, 0.18)), "shaft"))`;

/** The row that has the shaft of the motor or engine. A motor between two ratings has the larger one's. */
export const MOTOR_SHAFT = "motor_shaft";
export const SHAFT_IS_GUESSED = `OR(${IS_SINGLE_PHASE}, AND(motor_series<>"NEMA", ISERROR(${LISTED_SHAFT})))`;

export const SHAFT_ROW = result(
  MOTOR_SHAFT,
  t("Its usual shaft", "Poros lazimnya"),
  "d_m",
  "length",
  [
    [IS_SINGLE_PHASE, shafts(SINGLE_PHASE_MOTORS.rows)],
    ['motor_series="NEMA"', shafts(NEMA_SHAFTS.rows)],
    [`ISNUMBER(${LISTED_SHAFT})`, LISTED_SHAFT],
    ['motor_series="petrol"', "IF(motor_power<=5, 19.05, 25.4)"],
    // The shafts that are listed are about 11 times the cube root of their torque in N·m.
    ["", `5*ROUNDUP(2.2*(9549*motor_power/IF(${IS_ENGINE}, n_motor, 1450))^(1/3), 0)`],
  ],
  { note: t("From a table, or else the usual size for its power", "Dari tabel, atau ukuran lazim untuk dayanya") },
);
