// A working unit's section: its own steps, with those that every unit shares between them.
import { t } from "../../../language";
import { otherNamesOf } from "../../../mechanics/working-units";
import { MATERIALS_OF } from "../../../tables/data/working-materials";
import { IS_ENGINE } from "../../elements/motor/series";
import type { Chooser } from "../../model/chooser";
import { BY_THE_HOUR, DEMAND, FINE, wantedCapacity, WHOLE } from "../../model/common-rows";
import { refer } from "../../model/reference";
import { check, input, lookup, pick, result, type Input, type Quantity } from "../../model/rows";
import type { Section } from "../../model/section";
import type { Topic } from "../../model/story";
import { GALLERY } from "../gallery";
import { BY_BALANCE, BY_KNIFE, BY_METER, TESTED } from "../readings";
import { FLYWHEELS } from "../strokes";
import { angularSpeed, listed, OMEGA, step, TOP_OMEGA, WANTED, within } from "./rows";
import type { Step, Unit } from "./unit";

export function amountOf({ amount: { batch, example }, asks = [] }: Unit): Input {
  const usual = batch
    ? input("batch_mass", t("Mass of a batch", "Massa sekali muat"), "m", "mass", example, DEMAND)
    : wantedCapacity(example / 1000);
  return asks.find(({ name }) => name === usual.name) ?? usual;
}

function dutyRows(unit: Unit): Step["rows"] {
  const [materials, amount] = [MATERIALS_OF[unit.kind].map(([material]) => material), amountOf(unit)];
  const { batch, most } = unit.amount;
  return [
    pick("material", t("Material", "Bahan"), materials, materials[0]?.en ?? "", {
      otherNames: otherNamesOf,
      note: t(
        "If yours is not listed, pick one like it, or give a test",
        "Jika tidak terdaftar, pilih yang mirip, atau isikan hasil uji",
      ),
      unlisted: t(
        "Pick the one that is most like yours, and give your own test if you can",
        "Pilih yang paling mirip dengan bahan Anda, dan isikan hasil uji sendiri jika bisa",
      ),
    }),
    amount,
    ...(most ? [batch ? within(amount, undefined, most) : within(amount, undefined, most, "kg/h", WANTED)] : []),
    ...(unit.asks ?? []).filter((row) => row !== amount),
    ...unit.figures,
  ];
}

export const MORE_CAPACITY = t(
  "Use a larger or faster rotor, or more tools",
  "Perbesar atau percepat rotor, atau tambah alat potongnya",
);

const capacityStep = ({ capacity }: Unit): Step[] =>
  capacity
    ? [
        step(
          t("Capacity", "Kapasitas"),
          t(
            "With the same assumptions, the rotor chosen takes this much",
            "Dengan asumsi yang sama, rotor yang dipilih mampu mengolah sebanyak berikut",
          ),
          result("capacity", t("Capacity", "Kapasitas"), "Q", "massFlow", capacity("load_speed"), BY_THE_HOUR),
          check(
            "capacity",
            t("Capacity", "Kapasitas"),
            "massFlow",
            "capacity ≥ capacity_wanted",
            MORE_CAPACITY,
            BY_THE_HOUR,
          ),
        ),
      ]
    : [];

function powerStep({ kind, power: { figure, at, purpose, idle }, cuts }: Unit): Step {
  const atEnd = (which: string) => (figure ? `${at(listed(kind, figure.property, which))}+idle_power` : "rotor_power");
  const balance = `(mean_reading-N(idle_force))*test_radius*${OMEGA}/10^6`;
  const usual = idle ?? "0";
  return step(
    t("Working Power", "Daya Kerja"),
    purpose,
    result(
      "table_power",
      t("Power for the material, as estimated", "Daya untuk bahan, menurut perkiraan"),
      "P_w",
      "power",
      at(figure?.row ?? ""),
      FINE,
    ),
    result(
      "tool_power",
      t("Power for the material", "Daya untuk bahan"),
      "P_t",
      "power",
      [
        ...(cuts ? [[BY_KNIFE, `table_power*mean_reading/(test_sample*${cuts.strength})`] as const] : []),
        [BY_BALANCE, `MAX(0, ${balance})`],
        [BY_METER, "MAX(0, test_power)"],
        ["", "table_power"],
      ],
      FINE,
    ),
    result(
      "idle_power",
      t("Power to turn the empty rotor", "Daya untuk memutar rotor kosong"),
      "P_0",
      "power",
      [
        [BY_BALANCE, `MAX(${usual}, N(idle_force)*test_radius*${OMEGA}/10^6)`],
        [BY_METER, `MAX(${usual}, test_idle)`],
        ["", usual],
      ],
      FINE,
    ),
    result("rotor_power", t("Power at the rotor", "Daya pada rotor"), "P", "power", "tool_power+idle_power", FINE),
    ...(
      [
        ["low", t("Power at the table's low figure", "Daya pada angka rendah tabel")],
        ["high", t("Power at the table's high figure", "Daya pada angka tinggi tabel")],
      ] as const
    ).map(([which, label]) =>
      result(
        `power_${which}`,
        label,
        `P_${which}`,
        "power",
        `${which === "low" ? "MIN" : "MAX"}(rotor_power, ${atEnd(which)})`,
        { ...FINE, note: t("For the same rotor", "Untuk rotor yang sama") },
      ),
    ),
    result("mean_torque", t("Mean torque", "Torsi rata-rata"), "T_m", "torque", `1000*rotor_power/${OMEGA}`),
  );
}

function peakStep({ peak: { torque, arm, purpose, before = [] }, cuts }: Unit): Step {
  // A meter is too slow to see a single cut, so a cutter keeps the table's peak.
  const byMeter = cuts ? "table_torque" : "table_torque*MAX(0, test_peak_power)/table_power";
  return step(
    t("Peak Load", "Beban Puncak"),
    purpose,
    ...before,
    result("table_torque", t("Peak torque, as estimated", "Torsi puncak, menurut perkiraan"), "T_e", "torque", torque),
    result("peak_torque", t("Peak torque", "Torsi puncak"), "T_p", "torque", [
      ...(cuts ? [[BY_KNIFE, `table_torque*largest_reading/(test_sample*${cuts.strength})`] as const] : []),
      [BY_BALANCE, "test_peak"],
      [BY_METER, `MAX(${byMeter}, 1000*(test_peak_power+idle_power)/${OMEGA})`],
      ["", "table_torque"],
    ]),
    result("load_radius", t("Radius at which it acts", "Jari-jari kerja gaya"), "r", "length", arm),
    result(
      "peak_force",
      t("Peak force at the tools", "Gaya puncak pada alat kerja"),
      "F_p",
      "force",
      "1000*peak_torque/load_radius",
    ),
    ...(cuts?.stroke
      ? [
          result(
            "stroke_energy",
            t("Energy of a stroke", "Energi satu langkah"),
            "ΔE",
            "energy",
            `peak_force*${cuts.stroke}/1000`,
          ),
        ]
      : []),
    result(
      "top_speed",
      t("Highest speed of the rotor", "Putaran rotor tertinggi"),
      "n_x",
      "speed",
      [
        [IS_ENGINE, "load_speed*MAX(1, overspeed*engine_speed/n_motor)"],
        ["", "load_speed"],
      ],
      { note: t("An engine's throttle may be opened wide", "Gas motor bakar dapat terbuka penuh") },
    ),
    angularSpeed(TOP_OMEGA, t("Highest angular speed", "Kecepatan sudut tertinggi"), "ω_x", "top_speed"),
  );
}

const shaftStep = ({ inertia, cuts, mounting: { sideFactor, unbalance } }: Unit): Step =>
  step(
    t("Loads on the Shaft", "Beban pada Poros"),
    t(
      "The shaft carries the rotor's weight, its unbalance and the running force at the tools",
      "Poros memikul berat rotor, ketakseimbangannya, dan gaya kerja pada alat",
    ),
    lookup("rotor_weight", t("Weight of the rotor", "Berat rotor"), "W_r", "force", "9.80665*rotor_mass"),
    lookup(
      "rotor_inertia",
      t("Moment of inertia of the rotor", "Momen inersia rotor"),
      "I_r",
      "inertia",
      `(${inertia})/10^6`,
      FINE,
    ),
    result(
      "unbalance",
      t("Force of unbalance", "Gaya akibat ketakseimbangan"),
      "F_u",
      "force",
      unbalance ?? `balance_grade*rotor_weight/9.80665*${TOP_OMEGA}`,
    ),
    result(
      "side_force",
      t("Running side force", "Gaya samping saat bekerja"),
      "F_s",
      "force",
      `${sideFactor === undefined ? "" : `${sideFactor}*`}${cuts ? "MAX(running_share*peak_force, 1000*mean_torque/load_radius)" : "1000*mean_torque/load_radius"}`,
    ),
  );

function topicOf({ title, purpose, rows }: Step): Topic {
  const sizes = rows.filter((row) => row.role === "input" && row.chosen);
  const chosen = (language: "en" | "id") =>
    sizes.map(({ label, name }) => `${label[language].toLowerCase()} {${name}}`).join("; ");
  return {
    title,
    purpose,
    rows: rows.flatMap((row) => (row.role === "result" && !row.note ? row.name : [])).join(" "),
    so: sizes.length > 0 ? t(`These are chosen: ${chosen("en")}.`, `Jadi, dipilih ${chosen("id")}.`) : undefined,
  };
}

/** Each part takes its suggestion. The speed moves to one that the drive can give, where it gives only a few. */
const choosing = (parts: readonly Quantity[]) => (chooser: Chooser) => {
  for (const { name } of parts) {
    const size = Number(chooser.suggestion(refer(name)));
    if (size > 0) chooser.put(refer(name), name === "load_speed" ? chooser.nearestSpeed(size) : size);
  }
};

export function unitSection(unit: Unit): Section {
  const { cuts, amount } = unit;
  const steps = [...unit.rotor, ...capacityStep(unit), powerStep(unit), peakStep(unit), ...unit.tools, shaftStep(unit)];
  const [rows, [first, ...topics], wanted] = [
    steps.flatMap((each) => each.rows),
    steps.map(topicOf),
    amount.batch ? "{batch_mass}" : "{capacity_wanted}",
  ];
  const given = t(
    `The machine is to take ${wanted} of {material}.`,
    `Mesin direncanakan mengolah {material} sebanyak ${wanted}.`,
  );
  return {
    kind: unit.kind,
    title: GALLERY[unit.kind].title,
    chooseParts: choosing(rows.filter((row): row is Input => row.role === "input" && !!row.chosen)),
    story: {
      title: t("The Working Unit", "Perencanaan Unit Kerja"),
      topics: first ? [{ ...first, given }, ...topics] : topics,
    },
    parts: [
      [
        t("Rotor: diameter × length; speed", "Rotor: diameter × panjang; putaran"),
        "{rotor_diameter} × {rotor_length}; {load_speed}",
      ],
    ],
    shop: unit.shop,
    rows: [
      ...dutyRows(unit),
      ...rows,
      ...(cuts?.stroke ? [FLYWHEELS] : []),
      result(
        "estimated",
        t("Load is an estimate: 1, or else 0", "Beban berupa perkiraan: 1, atau 0 jika bukan"),
        "",
        "number",
        `IF(AND(${TESTED}${cuts ? ', test<>"meter"' : ""}), 0, 1)`,
        { ...WHOLE, note: t("A test of your own replaces the estimate", "Uji sendiri menggantikan perkiraan") },
      ),
    ],
  };
}
