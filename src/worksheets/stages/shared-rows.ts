// What every stage of a drive takes from the one before it, and hands on.
import { t, type Text } from "../../language";
import { serviceFactor, type Service } from "../elements/service-factor";
import { CHOSEN, DEMAND, DESIGN_POWER, keywayDepth } from "../model/common-rows";
import { ifGiven, isGiven, type Formula } from "../model/formulas";
import { advice, check, given, input, lookup, result, type Check, type Row, type Source } from "../model/rows";

export interface Feed {
  /** The rows that work out `drive_power`. */
  readonly power: readonly Row[];
  readonly speed: Source;
  /** Present where this stage alone must give the wanted speed. */
  readonly wanted?: Source;
  /** Otherwise, the speed that the later stages ask of this one. It is used for suggestions only. */
  readonly aim?: string;
  /** The pull of a wheel on a reducer's input shaft, and on its output shaft. */
  readonly pulls?: readonly [input?: Source, output?: Source];
  /** In a machine: the motor's rated power and its power in a jam, as they arrive, and the shafts on either side. */
  readonly machine?: {
    readonly rated: string;
    readonly jam: string;
    readonly shafts: readonly [driver: string, driven: string];
    /** The condition that the driver's shaft is a guess. */
    readonly guessedShaft?: string;
    /** Whether the stage deducts its own loss. */
    readonly losses: boolean;
  };
}

export const ownDrivePower = (power: number, service: Service): Row[] => [
  input("power", t("Power transmitted", "Daya yang diteruskan"), "P", "power", power, { home: "power" }),
  ...serviceFactor(service),
  result("drive_power", DESIGN_POWER, "P_d", "power", "service_factor*power"),
];

export const arrivingPower = (formula: string): Row[] => [result("drive_power", DESIGN_POWER, "P_d", "power", formula)];

/** In plain arithmetic, which keeps the chain of custom functions short. */
export const torqueOf = (power: string, speed: string): string => `60000*${power}/(2*PI()*${speed})`;

export const aimOf = ({ aim = "n_wanted" }: Feed): string => aim;

export const wantedSpeed = (source: Source) =>
  given("n_wanted", t("Wanted speed of the driven shaft", "Putaran yang diinginkan"), "n_w", "speed", source, {
    ...DEMAND,
    home: "wanted speed",
  });

export const intake = ({ power, speed, wanted, machine }: Feed): Row[] => [
  ...power,
  ...(machine
    ? [
        result(
          "rated_power",
          t("Motor's rated power, as it arrives", "Daya nominal motor yang sampai"),
          "P_n",
          "power",
          machine.rated,
        ),
      ]
    : []),
  given("n_motor", t("Speed of the driver", "Putaran penggerak"), "n_1", "speed", speed, {
    chosen: !!machine,
    home: "driver's speed",
  }),
  ...(wanted === undefined ? [] : [wantedSpeed(wanted)]),
  ...(machine
    ? [
        result(
          "torque_in",
          t("Design torque of the driver", "Torsi rencana penggerak"),
          "T_1",
          "torque",
          torqueOf("drive_power", "n_motor"),
        ),
      ]
    : []),
];

/** A part that cannot slip must carry all that the motor can give for hours. */
export const carriedPower = ({ machine }: Feed): string => (machine ? "MAX(drive_power, rated_power)" : "drive_power");

export const speedCheck = (speed: string): Check =>
  check(
    "speed_error",
    t("Departure from the wanted speed", "Selisih dari putaran yang diinginkan"),
    "number",
    `100*ABS(${speed}/n_wanted-1) ≤ speed_tolerance`,
    t(
      "Change a ratio: raise it if the shaft runs too fast, lower it if too slow",
      "Ubah perbandingan: naikkan jika poros terlalu cepat, turunkan jika terlalu lambat",
    ),
    { fixedUnit: "%", about: "output" },
  );

export const drivenSpeed = ({ wanted }: Feed, ratio: string): Row[] => [
  result("speed_ratio", t("Speed ratio", "Perbandingan putaran"), "i", "number", ratio),
  result(
    "n_driven",
    t("Speed of the driven shaft", "Putaran poros yang digerakkan"),
    "n_2",
    "speed",
    "n_motor/speed_ratio",
  ),
  ...(wanted === undefined ? [] : [speedCheck("n_driven")]),
];

export const stageEfficiency = (formula: Formula) =>
  lookup("stage_efficiency", t("Efficiency of this stage", "Efisiensi tingkat ini"), "η", "fraction", formula);

/** `kind` is the stage's name in the table of efficiencies, unless the stage has that row already. */
export function handOn({ machine }: Feed, kind?: string, slips?: (jam: string) => string): Row[] {
  if (!machine) return [];
  const less = (power: string) => (machine.losses ? `stage_efficiency*${power}` : power);
  return [
    ...(machine.losses && kind ? [stageEfficiency(`DRIVE_EFFICIENCY("${kind}")`)] : []),
    ...(machine.losses
      ? [
          result(
            "power_out",
            t("Design power handed on", "Daya rencana yang diteruskan"),
            "P_2",
            "power",
            less("drive_power"),
          ),
        ]
      : []),
    result(
      "torque_out",
      t("Design torque handed on", "Torsi rencana yang diteruskan"),
      "T_2",
      "torque",
      torqueOf(machine.losses ? "power_out" : "drive_power", "n_driven"),
    ),
    result(
      "jam_power",
      t("Power handed on in a jam", "Daya yang diteruskan saat macet"),
      "P_j",
      "power",
      less(slips?.(machine.jam) ?? machine.jam),
      slips && {
        note: t(
          "Pj = kj·Pn, or kj times the belts' rating if they slip first",
          "Pj = kj·Pn, atau kj kali kapasitas sabuk jika sabuk slip lebih dulu",
        ),
      },
    ),
  ];
}

export const ENDS = [
  { end: "driver", symbol: "d_s1", words: t("driving", "penggerak") },
  { end: "driven", symbol: "d_s2", words: t("driven", "yang digerakkan") },
] as const;

export const GIVE_SHAFT = t("Measure that shaft, and give its diameter", "Ukur poros itu, lalu isikan diameternya");

const MEASURE = t(
  "A usual size. Measure the shaft before you bore the wheel",
  "Ukuran lazim. Ukurlah porosnya sebelum melubangi roda",
);

/** On an element's own sheet they are optional, and what rests on them applies only once they are given. */
export function shaftEnds({ machine }: Feed): { row: Row; name: string; when?: string }[] {
  return ENDS.map(({ end, symbol, words }, i) => {
    const [name, label] = [`${end}_shaft`, t(`Diameter of the ${words.en} shaft`, `Diameter poros ${words.id}`)];
    if (machine)
      return {
        name,
        row: lookup(
          name,
          label,
          symbol,
          "length",
          machine.shafts[i] ?? "",
          i === 0 && machine.guessedShaft ? { guessed: machine.guessedShaft, note: MEASURE } : undefined,
        ),
      };
    const note = t("Give it to have the fit checked", "Isi agar kecocokannya diperiksa");
    return { name, row: input(name, label, symbol, "length", null, { optional: true, note }), when: `${name}<>""` };
  });
}

/** A wheel needs metal between its roots and its keyway: more than none, or the `rim` that its teeth stand on. */
export const wheelFits = (feed: Feed, wheel: Text, roots: readonly [string, string], rim?: string): Row[] =>
  shaftEnds(feed).flatMap(({ row, name, when }, i) => {
    const { end, words } = ENDS[i] ?? ENDS[0];
    const cure = t(`Use a larger ${wheel.en}, or a thinner shaft`, `Perbesar ${wheel.id}, atau perkecil porosnya`);
    return [
      row,
      check(
        `${end}_fit`,
        t(`Room for the bore in the ${words.en} ${wheel.en}`, `Ruang untuk lubang pada ${wheel.id} ${words.id}`),
        "length",
        `${roots[i]} ≥ ${ifGiven(name, `${name}+2*${keywayDepth(name, "hub")}${rim ? `+2*${rim}` : ""}`)}`,
        cure,
        { when, supply: GIVE_SHAFT, about: "fit" },
      ),
      advice(
        `${end}_hub`,
        t(`Hub of the ${words.en} ${wheel.en}`, `Naf ${wheel.id} ${words.id}`),
        "length",
        `${roots[i]} ≥ hub_usual*${name}`,
        cure,
        { when: when ?? isGiven(name) },
      ),
    ];
  });

export const trialCenter = (preset: number) =>
  input("trial_center", t("Trial centre distance", "Jarak sumbu rencana"), "C_0", "length", preset, {
    ...CHOSEN,
    min: 10,
  });

export const TOO_SHORT = t(
  "It cannot go round the wheels: choose a longer one",
  "Tidak dapat melingkari kedua roda: pilih yang lebih panjang",
);

export const WRAP_CHECK = check(
  "wrap",
  t("Minimum wrap", "Sudut kontak minimum"),
  "angle",
  "wrap ≥ wrap_min",
  t("Lengthen the centre distance, or lower the ratio", "Perpanjang jarak sumbu, atau turunkan perbandingan"),
  { supply: TOO_SHORT },
);

export const effectivePull = (speed: string) =>
  result("pull", t("Effective pull", "Gaya tarik efektif"), "F_e", "force", `1000*drive_power/${speed}`);
