import { same, t, type Text } from "../../../language";
import { ENGINES } from "../../../tables/data/prime-movers";
import { CHOSEN, DEMAND, DESIGN_POWER, FINE, SETTING } from "../../model/common-rows";
import { both } from "../../model/formulas";
import { refer, references, type Ref, type Refs } from "../../model/reference";
import {
  advice,
  check,
  given,
  holds,
  input,
  isLinked,
  lookup,
  onlyWhen,
  pick,
  result,
  type Preset,
  type Row,
  type Source,
} from "../../model/rows";
import type { Section } from "../../model/section";
import { serviceFactor, type Service } from "../service-factor";
import {
  START_FACTOR,
  IS_ENGINE,
  ENGINE_SPEEDS,
  NAMED_ENGINE,
  UNLISTED_ENGINE,
  IS_SINGLE_PHASE,
  seriesRows,
  SINGLE_PHASE_SIZE,
  ratingRows,
  SHAFT_ROW,
  MAINS_CHECKS,
} from "./series";
import { MOTOR_STORY } from "./story";

export interface MotorDesign {
  /** A force at a radius, or the name of a power that an earlier section worked out. */
  readonly load:
    | {
        readonly force: Source;
        readonly radius: Source;
        readonly speed: Source;
        readonly tested?: { readonly when: string; readonly force: string };
      }
    | string;
  /** With no `time`, the machine starts empty, and its run-up follows from the motor's torque. */
  readonly runUp?: { readonly inertia: Source; readonly time?: number | null };
  /** The power at the load that stands for its torque when it starts under load. */
  readonly restart?: string;
  readonly service: Service;
  readonly efficiency?: Source;
  readonly series?: "IEC" | "NEMA";
  readonly motor: Preset;
  /** In a train, which may start from the motor at hand: the rated power that reaches the load. */
  readonly ratedAtLoad?: string;
  /** Where no stage follows to give the driver's speed. */
  readonly alone?: boolean;
}

const BY_MOTOR = 'basis="motor"';

const WORKING_POWER = t("Working power", "Daya kerja");

function loadRows({ load, ratedAtLoad }: MotorDesign): Row[] {
  if (typeof load === "string") return [result("working_power", WORKING_POWER, "P", "power", load)];
  const mayFollow =
    ratedAtLoad === undefined
      ? {}
      : {
          optional: true,
          measured: load.tested?.when,
          derived: [
            ...(load.tested ? [[load.tested.when, load.tested.force] as const] : []),
            ['load_force_own<>""', "load_force_own"],
            [BY_MOTOR, "motor_force"],
            ["", "NA()"],
          ] as const,
          note: t(
            "May be empty when the design starts from the motor",
            "Boleh kosong jika rancangan berawal dari motor",
          ),
        };
  return [
    given("load_force", t("Working force", "Gaya kerja"), "F", "force", load.force, { ...DEMAND, ...mayFollow }),
    given("load_radius", t("Radius at which it acts", "Jari-jari tempat gaya bekerja"), "r", "length", load.radius, {
      min: 1,
    }),
    given("load_speed", t("Speed of that shaft", "Putaran poros itu"), "n", "speed", load.speed, DEMAND),
    ...(ratedAtLoad
      ? [
          result(
            "motor_force",
            t("Force that the motor can give there", "Gaya yang dapat diberikan motor di situ"),
            "F_m",
            "force",
            `60000000*${ratedAtLoad}/(2*PI()*load_speed*load_radius)`,
            { when: both(BY_MOTOR, 'load_force_own=""') },
          ),
        ]
      : []),
    result("load_torque", t("Load torque", "Torsi beban"), "T", "torque", "TORQUE_FROM_FORCE(load_force, load_radius)"),
    result("working_power", WORKING_POWER, "P", "power", "2*PI()*load_speed*load_torque/60000"),
  ];
}

const runUpRows = ({ inertia, time }: NonNullable<MotorDesign["runUp"]>): Row[] => [
  ...(time === undefined && isLinked(inertia)
    ? [
        lookup(
          "inertia",
          t("Moment of inertia of all that turns", "Momen inersia semua bagian yang berputar"),
          "I",
          "inertia",
          inertia.formula,
          { ...FINE, zero: true },
        ),
        input("run_up_time", t("Run-up time", "Waktu percepatan"), "t", "time", null, {
          ...CHOSEN,
          follows: "MAX(0.1, start_time)",
        }),
      ]
    : [
        given(
          "inertia",
          t("Moment of inertia at that shaft", "Momen inersia pada poros itu"),
          "I",
          "inertia",
          inertia,
          {
            ...FINE,
            allow: "zero",
          },
        ),
        input("run_up_time", t("Run-up time", "Waktu percepatan"), "t", "time", time ?? null, {
          ...CHOSEN,
          optional: time === null,
        }),
      ]),
  result("run_up_torque", t("Run-up torque", "Torsi percepatan"), "T_i", "torque", [
    ["inertia=0", "0"],
    ["", "INERTIA_TORQUE(inertia, load_speed, run_up_time)"],
  ]),
  result("run_up_power", t("Run-up power", "Daya percepatan"), "P_i", "power", "2*PI()*load_speed*run_up_torque/60000"),
  advice(
    "run_up",
    t("Length of the run-up", "Lama percepatan"),
    "time",
    "run_up_time ≤ run_up_usual",
    t(
      "Shorten it with a larger motor, or start through a clutch",
      "Persingkat dengan motor lebih besar, atau start lewat kopling",
    ),
    { when: "inertia>0" },
  ),
];

const LIGHTER = t(
  "Use a larger motor, or a lighter rotor and flywheel",
  "Pakai motor lebih besar, atau rotor dan roda gila lebih ringan",
);

function startRows({ runUp, restart }: MotorDesign): Row[] {
  const starting = "start_factor*motor_output*efficiency";
  const empty =
    runUp && runUp.time === undefined
      ? [
          result(
            "start_time",
            t("Time that the motor takes to run up", "Waktu yang diperlukan motor untuk percepatan"),
            "t_s",
            "time",
            `inertia*(PI()*load_speed/30)^2/(1000*${starting})`,
          ),
          check(
            "start_time",
            t("Run-up on the motor's torque", "Percepatan dengan torsi motor"),
            "time",
            "start_time ≤ run_up_usual",
            LIGHTER,
          ),
          holds(
            "run_up_time",
            t("Motor can give the run-up time typed", "Motor sanggup memenuhi waktu percepatan yang diketik"),
            "run_up_time>=0.999*start_time",
            t(
              "Empty the run-up time, or choose a larger motor",
              "Kosongkan waktu percepatan, atau pilih motor lebih besar",
            ),
          ),
        ]
      : [];
  const loaded = restart
    ? [
        check(
          "start",
          t("Start under load", "Start berbeban"),
          "power",
          `${starting} ≥ ${restart}`,
          t(
            "Choose a larger motor: this one cannot start the loaded machine",
            "Pilih motor lebih besar: motor ini tidak kuat menstart mesin yang terisi",
          ),
        ),
      ]
    : [];
  return empty.length + loaded.length > 0 ? [START_FACTOR, ...empty, ...loaded] : [];
}

const engineRows = ({ alone }: MotorDesign): Row[] => [
  pick(
    "engine",
    t("Engine; empty for one that is not listed", "Motor bakar; kosongkan jika tidak terdaftar"),
    ENGINES.rows.map((row) => same(row.engine)),
    "",
    {
      ...CHOSEN,
      preset: null,
      open: true,
      optional: true,
      when: IS_ENGINE,
      suggestion: [[IS_ENGINE, "ENGINE_SIZE(power_needed, motor_series)"]],
    },
  ),
  ...onlyWhen(IS_ENGINE, [
    ...(alone
      ? [
          input("n_motor", t("Speed at which it runs", "Putaran kerjanya"), "n_1", "speed", 3600, {
            ...CHOSEN,
            home: "driver's speed",
          }),
        ]
      : []),
    lookup("engine_speed", t("Its rated speed", "Putaran nominalnya"), "n_r", "speed", [
      ['engine<>""', 'ENGINE_PROPERTY(engine, "speed")'],
      ...Object.entries(ENGINE_SPEEDS).map(([fuel, speed]) => [`motor_series="${fuel}"`, String(speed)] as const),
    ]),
  ]),
  ...onlyWhen(NAMED_ENGINE, [
    check(
      "engine_fast",
      t("Engine speed, upper limit", "Putaran motor bakar, batas atas"),
      "speed",
      "n_motor ≤ engine_speed",
      t("Lower the driver's speed", "Turunkan putaran penggerak"),
    ),
    check(
      "engine_slow",
      t("Engine speed, lower limit", "Putaran motor bakar, batas bawah"),
      "speed",
      "n_motor ≥ engine_slowest*engine_speed",
      t("Raise the driver's speed, and the ratio with it", "Naikkan putaran penggerak, berikut perbandingannya"),
    ),
  ]),
];

/** An engine's torque hardly changes with its speed, so below the rated speed its power falls in step. */
const slowEngineRows = (loadIsKnown?: string): Row[] =>
  onlyWhen(UNLISTED_ENGINE, [
    result(
      "engine_output",
      t("Power that it gives at its working speed", "Daya yang diberikannya pada putaran kerja"),
      "P_e",
      "power",
      "motor_output*MIN(1, n_motor/engine_speed)",
    ),
    check(
      "engine_output",
      t("Engine power at its working speed", "Daya motor bakar pada putaran kerja"),
      "power",
      "engine_output ≥ power_needed",
      t(
        "Run the engine faster, with a higher ratio, or give its true rated speed",
        "Naikkan putaran motor bakar berikut perbandingannya, atau isikan putaran nominal sebenarnya",
      ),
      { when: both("n_motor<engine_speed", loadIsKnown) },
    ),
  ]);

/** The stages deduct their own losses, whatever is typed for the whole. */
function ownEfficiencyRows(ofStages: string, loadIsKnown?: string): Row[] {
  const cure = t(
    "Empty your own efficiency, or give each stage its own",
    "Kosongkan efisiensi Anda sendiri, atau isikan efisiensi tiap tingkat",
  );
  return onlyWhen('efficiency_own<>""', [
    advice(
      "own_efficiency",
      t("Typed efficiency against the stages'", "Efisiensi ketikan terhadap efisiensi semua tingkat"),
      "fraction",
      `efficiency ≤ ${ofStages}`,
      cure,
    ),
    check(
      "power_arriving",
      t("Power that reaches the load", "Daya yang sampai ke beban"),
      "power",
      `MIN(design_power, motor_output)*${ofStages} ≥ working_power`,
      cure,
      { when: loadIsKnown },
    ),
  ]);
}

export const driverRows = references({
  series: "motor_series",
  mains: "mains",
  engine: "engine",
  power: "motor_power",
  speed: "n_motor",
  ratedSpeed: "engine_speed",
  efficiency: "efficiency",
  designPower: "design_power",
  powerCheck: "check_motor",
});

/** The motor or engine. */
export interface Driver {
  readonly section: string;
  readonly caption: Text;
  readonly rows: ReturnType<typeof driverRows>;
  /** Present where the design may start from the motor at hand. */
  readonly basis?: Ref;
  /** Present where the load is a force at a radius. */
  readonly force?: Refs<"force" | "radius" | "speed">;
  readonly runUp?: Refs<"inertia" | "time">;
}

const driverOf = ({ load, runUp, ratedAtLoad }: MotorDesign): Driver => ({
  section: "motor",
  caption: same("Motor {engine} {motor_power}"),
  rows: driverRows(),
  basis: ratedAtLoad ? refer("basis") : undefined,
  force:
    typeof load === "string"
      ? undefined
      : references({ force: "load_force", radius: "load_radius", speed: "load_speed" })(),
  runUp: runUp?.time === undefined ? undefined : references({ inertia: "inertia", time: "run_up_time" })(),
});

export function motor(design: MotorDesign): Section & { readonly driver: Driver } {
  const { load, runUp, service, efficiency = 1, series = "IEC", motor: chosen, ratedAtLoad } = design;
  const atLoad = runUp?.time !== undefined ? "(working_power+run_up_power)" : "working_power";
  const fromLoad = `service_factor*${atLoad}/efficiency`;
  const byBasis = (fromMotor: string, otherwise: string) =>
    ratedAtLoad
      ? ([
          [BY_MOTOR, fromMotor],
          ["", otherwise],
        ] as const)
      : otherwise;
  const loadIsKnown = ratedAtLoad && typeof load !== "string" ? `OR(basis="load", load_force_own<>"")` : undefined;
  // The least sizes that are sold cannot be smaller, and a heavy rotor needs its motor to start.
  const smallerWouldDo = `AND(motor_power>IF(${IS_ENGINE}, 3, IF(${IS_SINGLE_PHASE}, 0.37, 0.18))${runUp && runUp.time === undefined ? ", 2*start_time<run_up_usual" : ""}${design.restart ? `, start_factor*motor_output*efficiency>2*(${design.restart})` : ""})`;
  const losses = t("Efficiency of the transmission", "Efisiensi transmisi");
  return {
    kind: "motor",
    driver: driverOf(design),
    story: MOTOR_STORY,
    title: t("Power and motor", "Daya dan motor"),
    parts: [[t("Motor", "Motor"), "{engine} {motor_horsepower} HP ({motor_power})"]],
    shop: [
      {
        id: "motor",
        count: 1,
        name: t("Motor or engine ({motor_series}) {engine}", "Motor penggerak ({motor_series}) {engine}"),
        sizes: same("{motor_horsepower} HP, {motor_power}, {n_motor}"),
      },
    ],
    rows: [
      ...(ratedAtLoad
        ? [
            pick(
              "basis",
              t("The design starts from", "Rancangan berawal dari"),
              [t("load", "beban"), t("motor", "motor")],
              "load",
              {
                ...SETTING,
                note: t("Choose motor to start from the one at hand", "Pilih motor untuk berawal dari motor yang ada"),
              },
            ),
          ]
        : []),
      ...loadRows(design),
      ...(runUp ? runUpRows(runUp) : []),
      ...seriesRows(series),
      ...serviceFactor(service, IS_ENGINE, IS_SINGLE_PHASE),
      isLinked(efficiency)
        ? lookup("efficiency", losses, "η", "fraction", efficiency.formula)
        : input("efficiency", losses, "η", "fraction", efficiency),
      result("design_power", DESIGN_POWER, "P_d", "power", byBasis("service_factor*motor_power", fromLoad)),
      result(
        "power_needed",
        t("Power asked of the motor", "Daya yang diminta dari motor"),
        "P_req",
        "power",
        // An engine counts at its continuous power, which is its margin. The belts keep their factor.
        [
          [ratedAtLoad ? `OR(${BY_MOTOR}, ${IS_ENGINE})` : IS_ENGINE, `${atLoad}/efficiency`],
          ["", "design_power"],
        ],
        { when: loadIsKnown },
      ),
      ...engineRows(design),
      input("motor_power", t("Motor chosen", "Motor yang dipilih"), "P_m", "power", chosen, {
        ...CHOSEN,
        derived: [
          [NAMED_ENGINE, 'ENGINE_PROPERTY(engine, "continuous power")*MIN(1, n_motor/engine_speed)'],
          ["", "motor_power_own"],
        ],
        suggestion: [
          [IS_ENGINE, "power_needed/engine_share"],
          [IS_SINGLE_PHASE, SINGLE_PHASE_SIZE],
          ["", "MOTOR_SIZE(power_needed, motor_series)"],
        ],
      }),
      result("motor_output", t("Power that it gives for hours", "Daya kontinu yang diberikannya"), "P_c", "power", [
        [UNLISTED_ENGINE, "engine_share*motor_power"],
        ["", "motor_power"],
      ]),
      check(
        "motor",
        t("Motor power", "Daya motor"),
        "power",
        "motor_output ≥ power_needed",
        t(
          "Choose a larger motor, or lower the load or its speed",
          "Pilih motor lebih besar, atau turunkan beban atau putarannya",
        ),
        { when: loadIsKnown },
      ),
      ...slowEngineRows(loadIsKnown),
      ...ratingRows(),
      ...(design.alone ? [] : [SHAFT_ROW, ...MAINS_CHECKS]),
      ...startRows(design),
      ...(isLinked(efficiency) ? ownEfficiencyRows(efficiency.formula, loadIsKnown) : []),
      advice(
        "motor_oversize",
        t("Motor not oversized", "Motor tidak berlebihan"),
        "power",
        "motor_output ≤ motor_oversize*power_needed",
        t(
          "A smaller motor would do, and spare the parts in a jam",
          "Motor lebih kecil sudah cukup, dan meringankan komponen saat macet",
        ),
        { when: both(smallerWouldDo, loadIsKnown) },
      ),
    ],
  };
}
