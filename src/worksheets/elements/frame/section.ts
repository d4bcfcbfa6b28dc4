// A welded frame: its most loaded cross member, one leg, the bolts that hold the machine down, and the member's welds.
import { same, t, type Text } from "../../../language";
import { listedSections } from "../../../mechanics/frame/section-name";
import { BOLT_CLASSES, THREADS } from "../../../tables/data/bolts";
import { COLUMN_ENDS } from "../../../tables/data/frame-sections";
import { ELECTRODES } from "../../../tables/data/welds";
import { once } from "../../../units/remembered";
import { range, type Chooser } from "../../model/chooser";
import { allowedStressOf, CHOSEN, FACTOR, FINE, material, safetyOf, WHOLE, yieldOf } from "../../model/common-rows";
import { stated } from "../../model/formulas";
import { references } from "../../model/reference";
import { check, input, lookup, onlyWhen, pick, result, type Preset } from "../../model/rows";
import type { Section } from "../../model/section";
import { BEAM_STORY, BOLTS_STORY, LEG_STORY, WELDS_STORY } from "./story";

const sections = once(() =>
  (["angle", "channel", "hollow"] as const).flatMap(listedSections).map(({ name }) => same(name)),
);
const sectionOf = (name: string, label: Text, preset: string, suggestion?: string) =>
  pick(name, label, sections(), preset, { ...CHOSEN, open: true, suggestion });
const YIELD = stated("frame_yield", "MPa");
const HEAVIER = t("Use a heavier section, or a shorter span", "Pakai profil lebih besar, atau perpendek bentang");

const beam = (): Section => ({
  kind: "beam",
  story: BEAM_STORY,
  title: t("Cross member", "Batang melintang"),
  parts: [[t("Cross members", "Batang melintang"), "{members} × {beam_section}, {beam_length}"]],
  rows: [
    input(
      "frame_load",
      t("Weight and pull that the frame carries", "Berat dan tarikan yang dipikul rangka"),
      "W",
      "force",
      800,
    ),
    input("frame_shock", t("Factor for shock and vibration", "Faktor kejut dan getaran"), "k", "number", 1.5, FACTOR),
    input("members", t("Cross members that share it", "Jumlah batang yang memikulnya"), "z", "number", 2, WHOLE),
    input("beam_length", t("Span of a member", "Bentang batang"), "L", "length", 500, { min: 10 }),
    pick(
      "beam_support",
      t("Its ends", "Tumpuannya"),
      [t("simple", "sederhana"), t("fixed", "jepit"), t("cantilever", "kantilever")],
      "simple",
      {
        note: t(
          "Simple is the safe side for a member welded to light legs",
          "Sederhana adalah sisi aman untuk batang yang dilas ke kaki ringan",
        ),
      },
    ),
    pick("beam_distribution", t("The load is", "Bebannya"), [t("point", "terpusat"), t("uniform", "merata")], "point"),
    material("frame_material", "SS400"),
    yieldOf("frame"),
    safetyOf("frame", 2),
    allowedStressOf("frame"),
    sectionOf(
      "beam_section",
      t("Section chosen", "Profil yang dipilih"),
      "L 40x40x4",
      `INDEX(SECTION_SELECT(beam_length, beam_load, ${YIELD}, frame_safety, "angle", beam_support, beam_distribution, beam_length/span_over_sag), 2, 1)`,
    ),
    lookup(
      "beam_mass",
      t("Its mass a metre", "Massanya per meter"),
      "q",
      "linearMass",
      'SECTION_PROPERTY(beam_section, "mass")',
    ),
    result(
      "beam_load",
      t("Load on one member, with its own weight", "Beban satu batang, dengan beratnya sendiri"),
      "F",
      "force",
      "frame_shock*frame_load/members+9.80665*beam_mass*beam_length/1000",
    ),
    result(
      "beam_moment",
      t("Largest bending moment", "Momen lentur terbesar"),
      "M",
      "torque",
      "BEAM_MOMENT(beam_length, beam_load, beam_support, beam_distribution)",
    ),
    result(
      "beam_stress",
      t("Bending stress", "Tegangan lentur"),
      "σ",
      "stress",
      "BEAM_STRESS(beam_moment, beam_section)",
    ),
    check(
      "beam_stress",
      t("Member in bending", "Batang terhadap lentur"),
      "stress",
      "beam_stress ≤ frame_allowed",
      HEAVIER,
    ),
    result(
      "beam_sag",
      t("Largest deflection", "Lendutan terbesar"),
      "y",
      "length",
      'BEAM_DEFLECTION(beam_length, beam_load, beam_section, beam_support, beam_distribution, "strong", MATERIAL_PROPERTY(frame_material, "E"))',
      FINE,
    ),
    check(
      "beam_sag",
      t("Member's deflection", "Lendutan batang"),
      "length",
      "beam_sag ≤ beam_length/span_over_sag",
      HEAVIER,
      FINE,
    ),
  ],
});

const STOUTER = t(
  "Use a heavier section, or shorten or brace the legs",
  "Pakai profil lebih besar, atau perpendek atau beri penguat pada kaki",
);

const leg = (): Section => ({
  kind: "leg",
  story: LEG_STORY,
  title: t("Leg", "Kaki"),
  parts: [[t("Legs", "Kaki"), "{legs} × {leg_section}, {leg_length}"]],
  rows: [
    input("legs", t("Number of legs", "Jumlah kaki"), "z", "number", 4, WHOLE),
    input("leg_length", t("Free length of a leg", "Panjang bebas kaki"), "L", "length", 600, { min: 10 }),
    pick(
      "leg_ends",
      t("Its ends", "Tumpuannya"),
      COLUMN_ENDS.rows.map((row) => row.ends),
      "pinned-sway",
      {
        note: t("An unbraced leg sways", "Kaki tanpa penguat dapat bergoyang"),
      },
    ),
    lookup(
      "leg_factor",
      t("Effective length factor", "Faktor panjang efektif"),
      "K",
      "number",
      "COLUMN_FACTOR(leg_ends)",
      { min: 0.5, max: 10 },
    ),
    sectionOf("leg_section", t("Section chosen", "Profil yang dipilih"), "L 40x40x4"),
    result(
      "leg_load",
      t(
        "Load on a leg; on an uneven floor half of them stand",
        "Beban satu kaki; pada lantai tak rata hanya separuhnya menumpu",
      ),
      "F",
      "force",
      "members*beam_load/MAX(1, INT(legs/2))",
    ),
    result(
      "slenderness",
      t("Slenderness", "Kelangsingan"),
      "λ",
      "number",
      'leg_factor*leg_length/SECTION_PROPERTY(leg_section, "rmin")',
      { note: same("λ = K·L/rmin") },
    ),
    check(
      "slenderness",
      t("Leg's slenderness", "Kelangsingan kaki"),
      "number",
      "slenderness ≤ slenderness_max",
      STOUTER,
    ),
    result(
      "buckling_load",
      t("Load at which it buckles", "Beban tekuknya"),
      "F_cr",
      "force",
      `COLUMN_LOAD(leg_length, leg_section, ${YIELD}, leg_factor, MATERIAL_PROPERTY(frame_material, "E"))`,
    ),
    input("leg_safety", t("Safety factor against buckling", "Faktor keamanan terhadap tekuk"), "sf", "number", 4, {
      ...FACTOR,
      note: t(
        "Our judgement: the load is seldom on the leg's axis",
        "Pertimbangan kami: beban jarang tepat pada sumbu kaki",
      ),
    }),
    check(
      "buckling",
      t("Leg against buckling", "Kaki terhadap tekuk"),
      "force",
      "leg_load ≤ buckling_load/leg_safety",
      STOUTER,
    ),
    // A fixed end or a cantilever has its largest moment at the weld, which hands it to the leg.
    ...onlyWhen('beam_support<>"simple"', [
      result(
        "leg_bending",
        t("Bending stress from the member's end", "Tegangan lentur dari ujung batang"),
        "σ_b",
        "stress",
        "BEAM_STRESS(beam_moment, leg_section)",
      ),
      check(
        "leg_stress",
        t("Leg in bending and compression", "Kaki terhadap lentur dan tekan"),
        "stress",
        'leg_bending+leg_load/SECTION_PROPERTY(leg_section, "area") ≤ frame_allowed',
        t(
          "Use a heavier leg, or support the member at both ends",
          "Pakai kaki lebih besar, atau tumpu batang di kedua ujungnya",
        ),
      ),
    ]),
  ],
});

const bolts = (): Section => ({
  kind: "bolts",
  story: BOLTS_STORY,
  title: t("Bolts", "Baut"),
  parts: [[t("Bolts", "Baut"), "{bolts} × {bolt}, {bolt_class}"]],
  rows: [
    input("bolts", t("Number of bolts", "Jumlah baut"), "z", "number", 4, WHOLE),
    input(
      "bolt_pull",
      t("Force that lifts the part, in all", "Gaya yang mengangkat komponen, seluruhnya"),
      "F_t",
      "force",
      600,
      { allow: "zero" },
    ),
    input("bolt_slide", t("Force that slides it, in all", "Gaya yang menggesernya, seluruhnya"), "F_s", "force", 900, {
      allow: "zero",
    }),
    pick(
      "bolt_class",
      t("Class of bolt", "Kelas baut"),
      [...new Set(BOLT_CLASSES.rows.map((row) => row.grade))].map(same),
      "4.6",
    ),
    pick(
      "bolt",
      t("Size chosen", "Ukuran yang dipilih"),
      THREADS.rows.map((row) => same(row.size)),
      "M8",
      { ...CHOSEN, open: true },
    ),
    lookup("bolt_yield", t("Yield strength", "Kekuatan luluh"), "S_y", "stress", 'BOLT_PROPERTY(bolt_class, "yield")', {
      min: 5,
      max: 4000,
    }),
    safetyOf("bolt", 4),
    allowedStressOf("bolt"),
    result(
      "bolt_share",
      t("Share of one bolt, with shock; half of them bear", "Bagian satu baut, dengan kejut; separuhnya memikul"),
      "k",
      "number",
      "frame_shock/MAX(1, INT(bolts/2))",
    ),
    result("bolt_stress", t("Von Mises stress in a bolt", "Tegangan von Mises pada baut"), "σ", "stress", [
      ["bolt_pull+bolt_slide=0", "0"],
      ["", "BOLT_STRESS(bolt_share*bolt_pull, bolt_share*bolt_slide, bolt)"],
    ]),
    check(
      "bolt_stress",
      t("Bolts' strength", "Kekuatan baut"),
      "stress",
      "bolt_stress ≤ bolt_allowed",
      t("Use larger or more bolts, or a higher class", "Perbesar atau tambah baut, atau pakai kelas lebih tinggi"),
    ),
  ],
});

const welds = (): Section => ({
  kind: "welds",
  story: WELDS_STORY,
  title: t("Welds at a member's end", "Las pada ujung batang"),
  parts: [[t("Fillet welds", "Las sudut"), "{weld_leg}, {electrode}"]],
  rows: [
    pick(
      "electrode",
      t("Electrode", "Elektroda"),
      ELECTRODES.rows.map((row) => same(row.electrode)),
      "E6013",
    ),
    lookup(
      "weld_depth",
      t("Length of each of the two upright welds", "Panjang tiap las tegak, dua buah"),
      "d",
      "length",
      'SECTION_DIMENSION(beam_section, "height")',
      { min: 1 },
    ),
    lookup(
      "weld_wall",
      t("Thickness of the thinner part", "Tebal bagian yang lebih tipis"),
      "t",
      "length",
      'MIN(SECTION_DIMENSION(beam_section, "wall"), SECTION_DIMENSION(leg_section, "wall"))',
    ),
    input("weld_leg", t("Leg of the fillet chosen", "Kaki las yang dipilih"), "h", "length", 4, {
      ...CHOSEN,
      min: 1,
      max: 100,
    }),
    // However the member is taken for its own stress, a weld holds its end from turning.
    result("weld_moment", t("Moment at a welded end", "Momen pada ujung yang dilas"), "M", "torque", [
      ['beam_support="cantilever"', "beam_moment"],
      ["", 'BEAM_MOMENT(beam_length, beam_load, "fixed", beam_distribution)'],
    ]),
    result("weld_shear", t("Shear force there", "Gaya geser di situ"), "V", "force", [
      ['beam_support="cantilever"', "beam_load"],
      ["", "beam_load/2"],
    ]),
    result(
      "weld_stress",
      t("Stress on the throat", "Tegangan pada leher las"),
      "τ",
      "stress",
      'WELD_STRESS(weld_leg, "sides", weld_depth, weld_depth, weld_shear, weld_moment)',
    ),
    lookup(
      "weld_allowed",
      t("Allowable stress", "Tegangan izin"),
      "τ_a",
      "stress",
      `WELD_ALLOWABLE(electrode, ${YIELD})`,
    ),
    check(
      "weld_stress",
      t("Welds' strength", "Kekuatan las"),
      "stress",
      "weld_stress ≤ weld_allowed",
      t("Use a larger fillet, or a deeper section", "Perbesar kaki las, atau pakai profil lebih tinggi"),
    ),
    check(
      "weld_small",
      t("Least fillet for this thickness", "Kaki las terkecil untuk tebal ini"),
      "length",
      "weld_leg ≥ WELD_MIN_SIZE(weld_wall)",
      t("Use a larger fillet", "Perbesar kaki las"),
    ),
    check(
      "weld_large",
      t("Fillet within the thickness", "Kaki las tidak melebihi tebal"),
      "length",
      "weld_leg ≤ weld_wall",
      t("Use a smaller fillet, or a thicker section", "Perkecil kaki las, atau pakai profil lebih tebal"),
    ),
  ],
});

const rows = references({ beam: "beam_section", leg: "leg_section", weld: "weld_leg", bolt: "bolt" })();

function chooseParts(chooser: Chooser): void {
  const { angles, bolts } = chooser.stock;
  function take(section: Preset): void {
    chooser.put(rows.beam, section);
    if (!chooser.settling && chooser.failing(chooser.checksOf("beam"))) return;
    chooser.climb({ row: rows.leg, sizes: angles }, chooser.checksOf("leg"));
    chooser.climb({ row: rows.weld, sizes: () => range(2, 20) }, chooser.checksOf("welds"));
  }
  chooser.climb({ row: rows.beam, sizes: angles, take }, chooser.checksOf("beam", "leg", "welds"));
  chooser.climb({ row: rows.bolt, sizes: bolts }, chooser.checksOf("bolts"));
}

export const frame = (): Section[] => [{ ...beam(), chooseParts }, leg(), bolts(), welds()];
