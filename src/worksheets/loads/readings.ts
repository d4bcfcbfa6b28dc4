// The user's own test of a load. Power follows the mean of its readings, and strength the largest.
import { t, type Text } from "../../language";
import { range } from "../model/chooser";
import { SETTING, WHOLE } from "../model/common-rows";
import { refer } from "../model/reference";
import { holds, input, onlyWhen, pick, result, type Check, type Input, type Quantity } from "../model/rows";
import type { Section } from "../model/section";

const READINGS = range(1, 10);
const tested = (test: string) => `AND(test="${test}", readings>0)`;
export const [BY_BALANCE, BY_KNIFE, BY_METER] = [tested("spring balance"), tested("knife"), tested("meter")];
export const TESTED = "readings>0";
const PULLED = 'OR(test="spring balance", test="knife")';

const series = (name: string) => READINGS.map((n) => `${name}_${n}`);
/** An empty cell is text, which adds nothing here. */
const sum = (name: string, each: (cell: string) => string) => series(name).map(each).join("+");
const count = (name: string) => sum(name, (cell) => `IF(${cell}="", 0, 1)`);
const mean = (name: string) => `(${sum(name, (cell) => `N(${cell})`)})/readings`;
const largest = (name: string) =>
  `MAX(${series(name)
    .map((cell) => `N(${cell})`)
    .join(", ")})`;

const reading = (name: string, label: Text, symbol: string, kind: Input["kind"], extra?: Partial<Input>) =>
  input(name, label, symbol, kind, null, { optional: true, measured: `${name}<>""`, ...extra });
const readings = (name: string, kind: Input["kind"]) =>
  READINGS.map((n) => reading(`${name}_${n}`, t(`Reading ${n}`, `Bacaan ${n}`), "", kind));

const BALANCE = onlyWhen('test="spring balance"', [
  input("test_radius", t("Radius at which the cord pulls", "Jari-jari tarikan tali"), "r_t", "length", 100, {
    note: t(
      "Wind a cord round the rotor's pulley. Pull it steadily with a spring balance, first empty and then with material in the rotor. The motor stays off",
      "Lilitkan tali pada puli rotor. Tarik perlahan dengan neraca pegas, mula-mula kosong lalu dengan bahan di dalam rotor. Motor tetap mati",
    ),
  }),
  reading("idle_force", t("Reading with no material", "Bacaan tanpa bahan"), "F_0", "force", { allow: "zero" }),
]);

const KNIFE_HOW = t(
  "Lay a sample on a scale. Press a knife like the machine's through it, and read the highest weight, in kgf. Repeat with fresh samples",
  "Letakkan contoh bahan di atas timbangan. Tekan pisau yang serupa sampai putus, lalu baca berat tertinggi dalam kgf. Ulangi dengan contoh baru",
);
/** What a knife is pressed through. */
export const SAMPLES = {
  area: input("test_sample", t("Solid section of the sample", "Penampang padat contoh bahan"), "A_t", "area", 100, {
    note: KNIFE_HOW,
  }),
  edge: input(
    "test_sample",
    t("Length of edge in the sample", "Panjang mata pisau di dalam contoh bahan"),
    "l_t",
    "length",
    50,
    { note: KNIFE_HOW },
  ),
};

const watts = (figure: string) => `IF(test_volts="", 1, test_volts*test_power_factor)*test_efficiency*(${figure})/1000`;

const METER = onlyWhen<Quantity>('test="meter"', [
  reading("test_volts", t("Volts, if the readings are amperes", "Tegangan, jika bacaannya ampere"), "U", "voltage", {
    note: t(
      "Run a machine like yours, empty and then at a timed capacity. Read its watts, or its volts and amperes. For three phases, give 1.73 times the volts",
      "Jalankan mesin serupa, kosong lalu pada kapasitas yang diukur. Baca watt, atau volt dan amperenya. Untuk tiga fasa, isikan 1,73 kali tegangannya",
    ),
  }),
  input("test_power_factor", t("Its power factor", "Faktor dayanya"), "cosφ", "fraction", 0.85, {
    when: 'test_volts<>""',
  }),
  input(
    "test_efficiency",
    t("Efficiency of its motor and drive", "Efisiensi motor dan transmisinya"),
    "η_t",
    "fraction",
    0.75,
  ),
  reading("idle_meter", t("Reading with no material", "Bacaan tanpa bahan"), "", "number", { allow: "zero" }),
  ...readings("meter", "number"),
]);

export interface Tests {
  /** Present where a knife can be pressed through the material. */
  readonly sample?: Input;
  /** The machine's capacity or batch, where the power goes with one. */
  readonly amount?: Input;
}

function rowsOf({ sample, amount }: Tests): (Quantity | Check)[] {
  const tests = [
    t("none", "tidak ada"),
    t("spring balance", "neraca pegas"),
    ...(sample ? [t("knife", "pisau")] : []),
    t("meter", "alat ukur listrik"),
  ];
  const scale = amount ? `*${amount.name}/test_amount` : "";
  return [
    pick("test", t("Test of the load", "Uji beban"), tests, "none", {
      ...SETTING,
      note: t(
        "Up to ten readings replace the figures of the load",
        "Sampai sepuluh bacaan menggantikan angka bebannya",
      ),
    }),
    ...BALANCE,
    ...(sample ? onlyWhen('test="knife"', [sample]) : []),
    ...onlyWhen(PULLED, readings("force", "force")),
    ...(amount
      ? [
          input(
            "test_amount",
            t("Capacity or batch in the test", "Kapasitas atau muatan saat uji"),
            "",
            amount.kind,
            null,
            { units: amount.units, when: 'test="meter"', follows: amount.name, guessed: "TRUE" },
          ),
        ]
      : []),
    ...METER,
    result(
      "readings",
      t("Readings taken", "Jumlah bacaan"),
      "N",
      "number",
      [
        [PULLED, count("force")],
        ['test="meter"', count("meter")],
        ["", "0"],
      ],
      { ...WHOLE, note: t("Those that are filled in", "Yang terisi") },
    ),
    holds(
      "readings",
      t("Test has a reading above its idle one", "Uji memiliki bacaan di atas bacaan kosong"),
      `IF(readings=0, FALSE, IF(test="meter", ${mean("meter")}>N(idle_meter), OR(test="knife", ${mean("force")}>N(idle_force))))`,
      t("Give the readings, or choose no test", "Isikan bacaannya, atau pilih tanpa uji"),
      { when: 'test<>"none"', about: "range" },
    ),
    ...onlyWhen(`AND(${PULLED}, ${TESTED})`, [
      result("mean_reading", t("Mean reading", "Bacaan rata-rata"), "F_m", "force", mean("force"), {
        note: t("Their sum over their number", "Jumlahnya dibagi banyaknya"),
      }),
      result("largest_reading", t("Largest reading", "Bacaan terbesar"), "F_x", "force", largest("force"), {
        note: t("Of those above", "Dari bacaan di atas"),
      }),
    ]),
    ...onlyWhen(BY_BALANCE, [
      result(
        "test_torque",
        t("Mean torque in the test", "Torsi rata-rata saat uji"),
        "T_m",
        "torque",
        "mean_reading*test_radius/1000",
      ),
      result(
        "test_peak",
        t("Largest torque in the test", "Torsi terbesar saat uji"),
        "T_x",
        "torque",
        "largest_reading*test_radius/1000",
      ),
    ]),
    ...onlyWhen(BY_METER, [
      result(
        "test_idle",
        t("Idle power in the test", "Daya tanpa beban saat uji"),
        "P_t0",
        "power",
        watts("N(idle_meter)"),
      ),
      result(
        "test_power",
        t(
          "Mean power for the material, at the capacity wanted",
          "Daya rata-rata untuk bahan, pada kapasitas yang diinginkan",
        ),
        "P_tm",
        "power",
        watts(`${mean("meter")}-N(idle_meter)`) + scale,
        { note: t("The mean reading less the idle one", "Bacaan rata-rata dikurangi bacaan kosong") },
      ),
      result(
        "test_peak_power",
        t("The same from the largest reading", "Daya itu menurut bacaan terbesar"),
        "P_tx",
        "power",
        watts(`${largest("meter")}-N(idle_meter)`) + scale,
        { note: t("The largest reading less the idle one", "Bacaan terbesar dikurangi bacaan kosong") },
      ),
    ]),
  ];
}

export const ownTest = (tests: Tests): Section => ({
  kind: "test",
  title: t("Your own test", "Uji beban sendiri"),
  rows: rowsOf(tests),
  story: {
    title: t("Test of the Load", "Pengujian Beban"),
    topics: [
      {
        title: t("Readings", "Hasil Pembacaan"),
        given: t(
          "In the test, the mean reading was {mean_reading} and the largest {largest_reading}. In the test, the material took {test_power} on average, and {test_peak_power} at most.",
          "Pada pengujian, bacaan rata-rata {mean_reading} dan bacaan terbesar {largest_reading}. Pada pengujian, bahan memerlukan daya rata-rata {test_power}, dan paling besar {test_peak_power}.",
        ),
        purpose: t(
          "The torque follows from the pull and its radius",
          "Torsi diperoleh dari gaya tarik dan jari-jarinya",
        ),
        rows: "test_torque test_peak",
      },
    ],
  },
});

/** The rows of a test that a user types in, in their order. */
export const testInputs = (tests: Tests) =>
  rowsOf(tests).flatMap((row) => (row.role === "input" ? refer(row.name) : []));
