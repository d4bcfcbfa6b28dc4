// The limits that checks are held to. A sheet ends with those that it uses, as inputs with their origins.
import { t, type Text } from "../../language";
import { CHAIN_LIMITS } from "../../mechanics/chain/select";
import { GEAR_LIMITS } from "../../mechanics/gear/select";
import { MOST_BELTS } from "../../mechanics/vbelt/select";
import type { Kind } from "../../units/kinds";
import { casesOf } from "./formulas";
import { confirmed, JUDGED, PRACTICE, recalled, SULARSO } from "./origins";
import { input, type Input } from "./rows";
import { labelledRows, type Section } from "./section";

const limit = (name: string, kind: Kind, value: number, label: Text, note: Text, extra?: Partial<Input>) =>
  input(name, label, "", kind, value, { note, ...extra });
const times = (fixedUnit: string) => ({ fixedUnit });

const LIMITS: readonly Input[] = [
  limit(
    "speed_tolerance",
    "number",
    5,
    t("Departure from the wanted speed", "Selisih dari putaran yang diinginkan"),
    JUDGED,
    { fixedUnit: "%", max: 50 },
  ),
  limit(
    "jam_factor",
    "number",
    2.5,
    t("Torque in a jam, over the rated torque", "Torsi saat macet, dibagi torsi nominal"),
    t("NEMA MG 10 gives 1.75 to 3", "NEMA MG 10 memberi 1,75 sampai 3"),
    { min: 1, max: 20 },
  ),
  limit(
    "engine_share",
    "fraction",
    0.8,
    t("Share of an engine's advertised power that lasts", "Bagian daya iklan motor bakar yang kontinu"),
    PRACTICE,
  ),
  limit(
    "engine_slowest",
    "fraction",
    0.6,
    t("Least share of an engine's rated speed", "Bagian terkecil putaran nominal motor bakar"),
    JUDGED,
  ),
  limit(
    "motor_oversize",
    "number",
    2,
    t("Usual most motor power, over the power needed", "Daya motor lazim terbesar, dibagi daya yang diperlukan"),
    JUDGED,
  ),
  limit(
    "run_up_usual",
    "time",
    15,
    t("Usual longest run-up, direct on line", "Waktu percepatan lazim terlama, start langsung"),
    PRACTICE,
  ),
  limit(
    "wrap_min",
    "angle",
    120,
    t("Least wrap of a belt or chain", "Sudut kontak terkecil sabuk atau rantai"),
    SULARSO,
    { min: 10, max: 180 },
  ),
  limit("belts_max", "number", MOST_BELTS, t("Most belts side by side", "Jumlah sabuk terbanyak"), PRACTICE),
  limit(
    "belt_life_min",
    "life",
    100,
    t("Least belt life, by this harsh formula", "Umur sabuk terpendek, menurut rumus yang ketat ini"),
    JUDGED,
  ),
  limit("belt_life_usual", "life", 2000, t("Usual belt life", "Umur sabuk yang lazim"), recalled("GOST 1284.2")),
  limit(
    "belt_center_min",
    "number",
    0.7,
    t("Usual least centre distance of pulleys", "Jarak sumbu puli lazim terpendek"),
    confirmed("Optibelt"),
    times("× (D + d)"),
  ),
  limit(
    "belt_center_max",
    "number",
    2,
    t("Usual greatest centre distance of pulleys", "Jarak sumbu puli lazim terpanjang"),
    confirmed("Optibelt"),
    times("× (D + d)"),
  ),
  limit(
    "iron_speed_max",
    "velocity",
    33,
    t("Highest rim speed of grey iron", "Kecepatan keliling tertinggi besi cor"),
    PRACTICE,
  ),
  limit(
    "steel_speed_max",
    "velocity",
    60,
    t("Highest rim speed of an untested steel disc", "Kecepatan keliling tertinggi piringan baja tanpa uji"),
    JUDGED,
  ),
  limit(
    "disc_slenderness_max",
    "number",
    50,
    t("Greatest diameter of a disc, over its thickness", "Diameter piringan terbesar, dibagi tebalnya"),
    JUDGED,
  ),
  limit(
    "teeth_min",
    "number",
    CHAIN_LIMITS.fewestTeeth,
    t("Fewest sprocket teeth", "Jumlah gigi sproket tersedikit"),
    SULARSO,
  ),
  limit("teeth_max", "number", 120, t("Most sprocket teeth", "Jumlah gigi sproket terbanyak"), confirmed("Tsubaki")),
  limit(
    "chain_ratio_max",
    "number",
    CHAIN_LIMITS.ratio,
    t("Greatest ratio of a chain drive", "Perbandingan terbesar transmisi rantai"),
    SULARSO,
  ),
  limit(
    "chain_ratio_usual",
    "number",
    7,
    t("Usual greatest ratio of a chain drive", "Perbandingan lazim terbesar transmisi rantai"),
    confirmed("Tsubaki"),
  ),
  limit(
    "chain_speed_max",
    "velocity",
    CHAIN_LIMITS.velocity,
    t("Highest chain speed", "Kecepatan rantai tertinggi"),
    confirmed("Sularso & Suga"),
  ),
  limit(
    "chain_safety_min",
    "number",
    CHAIN_LIMITS.safetyFactor,
    t("Least safety factor of a chain", "Faktor keamanan rantai terkecil"),
    SULARSO,
    { min: 1 },
  ),
  limit(
    "chain_jam_share",
    "fraction",
    0.5,
    t("Share of the breaking load allowed in a jam", "Bagian beban putus yang diizinkan saat macet"),
    JUDGED,
  ),
  limit(
    "offset_factor",
    "fraction",
    0.8,
    t("Share of the rating left with an offset link", "Bagian kapasitas yang tersisa dengan mata rantai ofset"),
    recalled("Tsubaki"),
  ),
  limit(
    "pitches_max",
    "number",
    80,
    t("Greatest centre distance, in pitches", "Jarak sumbu terpanjang, dalam jarak bagi"),
    confirmed("Donghua"),
  ),
  limit(
    "pitches_usual_min",
    "number",
    30,
    t("Usual least centre distance, in pitches", "Jarak sumbu lazim terpendek, dalam jarak bagi"),
    confirmed("Donghua"),
  ),
  limit(
    "pitches_usual_max",
    "number",
    50,
    t("Usual greatest centre distance, in pitches", "Jarak sumbu lazim terpanjang, dalam jarak bagi"),
    confirmed("Donghua"),
  ),
  limit(
    "contact_ratio_min",
    "number",
    1.2,
    t("Least contact ratio of gears", "Perbandingan kontak roda gigi terkecil"),
    recalled("Shigley"),
    { min: 1 },
  ),
  limit(
    "face_max",
    "number",
    GEAR_LIMITS.widest,
    t("Greatest face width", "Lebar gigi terbesar"),
    SULARSO,
    times("× m"),
  ),
  limit(
    "face_usual",
    "number",
    GEAR_LIMITS.narrowest,
    t("Usual least face width", "Lebar gigi lazim terkecil"),
    SULARSO,
    times("× m"),
  ),
  limit(
    "gear_speed_max",
    "velocity",
    GEAR_LIMITS.velocity,
    t("Highest speed of ordinary cut teeth", "Kecepatan tertinggi gigi potongan biasa"),
    SULARSO,
  ),
  limit(
    "gear_ratio_usual",
    "number",
    GEAR_LIMITS.ratio,
    t("Usual greatest ratio of one gear pair", "Perbandingan lazim terbesar sepasang roda gigi"),
    SULARSO,
  ),
  limit(
    "gear_rim_min",
    "number",
    2.25,
    t("Least metal between a gear's keyway and its roots", "Tebal terkecil antara alur pasak dan kaki gigi"),
    t("Our judgement: the depth of a tooth", "Pertimbangan kami: setinggi satu gigi"),
    times("× m"),
  ),
  limit(
    "flange_shaft_max",
    "number",
    1.36,
    t(
      "Thickest motor shaft for a reducer, over its solid input",
      "Poros motor terbesar untuk reduser, dibagi poros masukan pejalnya",
    ),
    PRACTICE,
  ),
  limit(
    "batch_swing_usual",
    "number",
    1,
    t("Usual most acceleration of a dry batch", "Percepatan lazim terbesar bahan kering"),
    JUDGED,
    times("× g"),
  ),
  limit(
    "batch_swing_max",
    "number",
    10,
    t(
      "Acceleration past which a dry batch's torque is unknown",
      "Percepatan yang di atasnya torsi bahan kering tidak diketahui",
    ),
    JUDGED,
    times("× g"),
  ),
  limit(
    "hub_usual",
    "number",
    1.6,
    t("Usual least diameter of a hub", "Diameter naf lazim terkecil"),
    PRACTICE,
    times("× d"),
  ),
  limit(
    "wall_min",
    "number",
    1.5,
    t("Least wall of a tube, in keyway depths", "Dinding pipa tertipis, dalam kedalaman alur pasak"),
    JUDGED,
    { min: 1 },
  ),
  limit(
    "bending_allowance",
    "number",
    1.5,
    t("Factor Cb for bending that is not entered", "Faktor Cb untuk lenturan yang tidak dimasukkan"),
    t("Sularso & Suga give 1.2 to 2.3, unconfirmed", "Sularso & Suga memberi 1,2 sampai 2,3, belum dikonfirmasi"),
    { min: 1, max: 20 },
  ),
  limit("key_length_min", "number", 0.75, t("Least key length", "Panjang pasak terpendek"), SULARSO, times("× d")),
  limit("key_length_max", "number", 1.5, t("Greatest key length", "Panjang pasak terpanjang"), SULARSO, times("× d")),
  limit(
    "key_width_min",
    "number",
    0.25,
    t("Usual least key width", "Lebar pasak lazim terkecil"),
    SULARSO,
    times("× d"),
  ),
  limit(
    "key_width_max",
    "number",
    0.35,
    t("Usual greatest key width", "Lebar pasak lazim terbesar"),
    SULARSO,
    times("× d"),
  ),
  limit(
    "static_jam_min",
    "number",
    1,
    t("Least static safety of a bearing in a jam", "Keamanan statis bantalan terkecil saat macet"),
    JUDGED,
  ),
  limit(
    "typed_rating_max",
    "number",
    1.3,
    t("Most that a typed rating may be, over the catalogue's", "Kapasitas ketikan terbesar, dibagi nilai katalog"),
    JUDGED,
  ),
  limit(
    "bearing_load_usual",
    "number",
    0.01,
    t("Usual least load of a bearing", "Beban bantalan lazim terkecil"),
    recalled("SKF"),
    times("× C"),
  ),
  limit("screw_pitch_max", "number", 1.5, t("Longest pitch of a screw", "Pitch ulir terpanjang"), JUDGED, times("× D")),
  limit(
    "screw_shaft_usual",
    "fraction",
    0.4,
    t("Usual thickest shaft, as a share of its screw", "Poros lazim terbesar, sebagai bagian dari ulirnya"),
    JUDGED,
  ),
  limit("incline_max", "angle", 45, t("Steepest incline of a slow screw", "Kemiringan tercuram ulir lambat"), JUDGED, {
    max: 90,
  }),
  limit(
    "abrasive_speed",
    "number",
    30,
    t("Highest speed in abrasive material, times √D", "Putaran tertinggi untuk bahan abrasif, kali √D"),
    recalled("Spivakovsky"),
    times("rpm·√m"),
  ),
  limit(
    "flow_speed_max",
    "velocity",
    4.5,
    t("Highest velocity in a pipe", "Kecepatan aliran tertinggi dalam pipa"),
    confirmed("Hydraulic Institute"),
  ),
  limit(
    "flow_speed_usual",
    "velocity",
    3,
    t("Usual highest velocity in a pipe", "Kecepatan aliran lazim tertinggi"),
    confirmed("Hydraulic Institute"),
  ),
  limit(
    "pump_efficiency_usual",
    "fraction",
    0.85,
    t("Best efficiency of a small pump", "Efisiensi terbaik pompa kecil"),
    JUDGED,
  ),
  limit("span_over_sag", "number", 500, t("Span over the sag allowed", "Bentang dibagi lendutan izin"), JUDGED),
  limit(
    "slenderness_max",
    "number",
    200,
    t("Greatest slenderness of a leg", "Kelangsingan kaki terbesar"),
    recalled("AISC 360"),
  ),
];

/** The sections, and after them the limits that their formulas name. */
export function withLimits(sections: readonly Section[]): Section[] {
  const formulas = labelledRows({ sections }).flatMap((row) =>
    row.role === "check" ? [row.value, row.limit] : row.role === "result" ? [row.formula] : [row.suggestion ?? ""],
  );
  const used = new Set(formulas.flatMap(casesOf).flat().join(" ").match(/\w+/g));
  const rows = LIMITS.filter(({ name }) => used.has(name));
  // Each limit is told with the check that uses it.
  const story = { topics: [] };
  return [...sections, { kind: "limits", title: t("Limits and their origins", "Batas dan sumbernya"), rows, story }];
}
