// A slow twin-shaft shredder and a fast knife crusher, for thin-walled plastic.
import { t } from "../../../language";
import { LEFT_SUPPORT, WHEEL_GAP } from "../../elements/shaft/load-table";
import { WHOLE } from "../../model/common-rows";
import { stepped } from "../../model/formulas";
import { check, result, from, advice } from "../../model/rows";
import { SAMPLES } from "../readings";
import {
  byTipSpeed,
  counted,
  diameterNeeded,
  disc,
  ENERGY,
  figuresOf,
  idle,
  item,
  knifeItem,
  knives,
  KNIVES_INERTIA,
  LABELS,
  lengthNeeded,
  part,
  pieceSize,
  rotorDiameter,
  rotorLength,
  rotorMass,
  step,
  TITLES,
  upTo,
  WANTED,
  within,
} from "./rows";
import type { Unit } from "./unit";

const wallFigures = (kind: "shredder" | "crusher") => [
  figuresOf(kind)("shear_strength", LABELS.shear, "τ", "shear strength"),
  figuresOf(kind)("wall_thickness", t("Thickest wall", "Dinding tertebal"), "s", "thickest wall"),
  figuresOf(kind)("tip_usual", LABELS.tip, "v_0", "tip speed"),
];
const CUTS = { strength: "shear_strength", sample: SAMPLES.area };
const [shredded, crushed] = [figuresOf("shredder"), figuresOf("crusher")];
/** In mm. */
const [CUTTER, HOOK] = [8, 12];
/** To the hundredth, so that the rounding of the speed does not show in the power. */
const TIP = "ROUNDUP(tip_speed-0.004, 2)";
const GRIPPED = "3600*0.2*layer*material_density/10^6";
const JAM_MOMENTS = "1000*SQRT((jam_moment/0.104)^2+3*(jam_torque/0.18)^2)";
/** Lewis's stress in a tooth ten modules wide, of about twenty teeth. */
const toothStress = (torque: string) => `2000*${torque}/(shaft_centers*3.2*timing_module^2)`;

export const SHREDDER: Unit<"shredder"> = {
  kind: "shredder",
  words: t("shredder", "pencabik plastik"),
  searchWords:
    "shredder, plastic shredder, bottle shredder, twin shaft, pencacah plastik, pencacah botol, pencabik, penghancur botol",
  cautions: [
    t(
      "Fit an overload trip, and a shear pin or torque limiter too: a trip cannot stop the motor's own inertia. The cutters must be quenched and tempered, to a yield of at least 490 MPa.",
      "Pasang pemutus beban lebih, dan juga pen geser atau pembatas torsi: pemutus tidak dapat menghentikan inersia motor. Pisau harus dikeraskan dan ditemper, dengan kekuatan luluh paling sedikit 490 MPa.",
    ),
  ],
  notCovered: t("film, metal, and the size of the flakes", "plastik lembaran tipis, logam, dan ukuran serpihan"),
  speed: 38.2,
  usualTrain: ["belt", "reducer"],
  duty: "medium",
  amount: { example: 20, most: 150 },
  figures: [
    shredded("specific_energy", LABELS.energy, "e", "energy"),
    shredded("material_density", t("Density of the plastic", "Massa jenis plastik"), "ρ", "density"),
    shredded("layer", t("Thickness of a flattened container", "Tebal wadah yang dipipihkan"), "y", "layer"),
    ...wallFigures("shredder"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "A flattened layer is assumed to be gripped for a fifth of the time",
        "Lapisan bahan yang pipih diasumsikan tercengkeram selama seperlima waktu",
      ),
      lengthNeeded(`${WANTED}/(${GRIPPED}*tip_usual)`),
      rotorLength(`MAX(160, ${upTo(2 * CUTTER, "length_needed")})`),
      // The spacers of a long rotor must have room for its thick shaft.
      rotorDiameter(`MAX(150, ${upTo(10, "85+rotor_length/3.2")})`),
      ...byTipSpeed("shredder"),
      result(
        "cutters",
        t("Cutters on both shafts", "Jumlah pisau pada kedua poros"),
        "z",
        "number",
        `ROUNDUP(rotor_length/${CUTTER}, 0)`,
        WHOLE,
      ),
      result(
        "hooks_cutting",
        t("Hooks that cut at once", "Jumlah kait yang memotong bersamaan"),
        "j",
        "number",
        "MAX(2, ROUNDUP(rotor_length/100, 0))",
        WHOLE,
      ),
      result(
        "hook_force",
        t("Force of one hook", "Gaya satu kait"),
        "F",
        "force",
        `1.2*shear_strength*wall_thickness*(${CUTTER}+2*wall_thickness)`,
      ),
    ),
  ],
  capacity: (speed) => `${GRIPPED}*rotor_length*PI()*rotor_diameter*${speed}/(6*10^7)`,
  power: {
    figure: ENERGY,
    at: (energy) => `MAX(${energy}*capacity_wanted, hooks_cutting*hook_force*${TIP}/1600)`,
    idle: `${TIP}/MIN(150, rotor_diameter)`,
    purpose: t(
      "The motor gives the energy of the material, or the peak of the hooks at 1.6 times its rating, as Precious Plastic allows",
      "Motor memberi energi untuk bahan, atau beban puncak kait pada 1,6 kali daya nominalnya, seperti pada Precious Plastic",
    ),
  },
  peak: {
    torque: "hooks_cutting*hook_force*rotor_diameter/2000",
    arm: "rotor_diameter/2",
    purpose: t(
      "Each hook punches the thickest wall, and one hook in each 100 mm is assumed to cut at a time",
      "Tiap kait melubangi dinding tertebal, dan diasumsikan satu kait memotong pada tiap 100 mm",
    ),
  },
  cuts: CUTS,
  tools: [
    step(
      t("Cutters and Gears", "Pisau dan Roda Gigi"),
      t(
        "Cutters are assumed to weigh as discs of 0.9D, and spacers as discs of 0.55D. Two like gears join the shafts",
        "Pisau diasumsikan seberat piringan 0,9D, dan ring antara seberat piringan 0,55D. Dua roda gigi yang sama menghubungkan kedua poros",
      ),
      rotorMass(
        `cutters/2*(${disc("(0.9*rotor_diameter)", String(CUTTER))}+${disc("(0.55*rotor_diameter)", String(CUTTER))})`,
      ),
      result(
        "shaft_centers",
        t("Distance between the two shafts", "Jarak kedua poros"),
        "C_s",
        "length",
        "0.775*rotor_diameter+2",
      ),
      part(
        "timing_module",
        t("Module of the two gears", "Modul kedua roda gigi"),
        "m_g",
        stepped(
          "shaft_centers/19",
          [6, 8, 10, 12, 16, 20].map((size) => [size + 0.5, size]),
        ),
        { preset: 6 },
      ),
      result(
        "timing_teeth",
        t("Their teeth", "Jumlah giginya"),
        "z_g",
        "number",
        "ROUND(shaft_centers/timing_module, 0)",
        WHOLE,
      ),
      result("timing_width", t("Their width", "Lebarnya"), "b_g", "length", "10*timing_module"),
    ),
  ],
  inertia: `cutters*(${disc("(0.9*rotor_diameter)", String(CUTTER))}*(0.9*rotor_diameter)^2+${disc("(0.55*rotor_diameter)", String(CUTTER))}*(0.55*rotor_diameter)^2)/8`,
  mounting: {
    span: "rotor_length+MAX(80, 10*ROUNDUP(bearing_width/10, 0))",
    sideFactor: 1.414,
    twin: {
      label: t("Gear to the second shaft", "Roda gigi ke poros kedua"),
      width: "timing_width",
      follows: {
        position: `${LEFT_SUPPORT}-(timing_width+MAX(0, bearing_width))/2-${WHEEL_GAP}`,
        weight: `9.80665*${disc("shaft_centers", "timing_width")}`,
      },
      // It hands half of the torque on, and all of it in a jam.
      vertical: from("1000*shaft_torque/(shaft_centers*COS(RADIANS(20)))"),
      inJam: { vertical: "2000*jam_torque/(shaft_centers*COS(RADIANS(20)))" },
    },
  },
  restart: true,
  onShaft: [
    advice(
      "twin_bearings",
      t("Bearings of the two shafts fit side by side", "Bantalan kedua poros muat berdampingan"),
      "length",
      'shaft_centers ≥ BEARING_PROPERTY(bearing, "D")+2',
      t(
        "Use larger cutters, or stagger the bearings along the shafts",
        "Perbesar pisau, atau geser letak bantalan sepanjang poros",
      ),
      { when: 'bearing<>""' },
    ),
    result(
      "hook_root",
      t("Length that a hook's root needs", "Panjang pangkal kait yang diperlukan"),
      "l_h",
      "length",
      `ROUNDUP(SQRT(6*2000*jam_torque/rotor_diameter*${HOOK}/(327*${CUTTER})), 0)`,
    ),
    check(
      "hook_root",
      t("Hook's root fits on the cutter", "Pangkal kait muat pada pisau"),
      "length",
      "hook_root ≤ 0.3*rotor_diameter",
      t("Use a larger rotor, or a smaller motor", "Perbesar rotor, atau pakai motor lebih kecil"),
    ),
    result(
      "hexagon",
      t("Hexagon under the cutters, across its flats", "Segi enam di bawah pisau, antar sisi"),
      "s_h",
      "length",
      upTo(5, `MAX(shaft_diameter, (1000*jam_torque/18)^(1/3), (${JAM_MOMENTS}/shaft_yield)^(1/3))`),
      {
        note: t(
          "For the jam's bending and torsion, and no less than the journals",
          "Untuk lentur dan puntir saat macet, dan tidak kurang dari tap porosnya",
        ),
      },
    ),
    check(
      "hexagon",
      t("Spacers have room for the hexagon", "Ring antara muat untuk segi enam"),
      "length",
      "1.155*hexagon+6 ≤ 0.55*rotor_diameter",
      t("Use a larger rotor, or a smaller motor", "Perbesar rotor, atau pakai motor lebih kecil"),
    ),
    check(
      "timing_gears",
      t("Teeth of the two gears, in a jam", "Gigi kedua roda gigi, saat macet"),
      "stress",
      `${toothStress("jam_torque")} ≤ 490`,
      t("Use a larger module", "Perbesar modul"),
    ),
    check(
      "timing_running",
      t("Teeth of the two gears, running", "Gigi kedua roda gigi, saat bekerja"),
      "stress",
      `${toothStress("shaft_torque")} ≤ 186`,
      t("Use a larger module", "Perbesar modul"),
    ),
  ],
  shop: [
    item(
      "cutter",
      "cutters",
      t("Cutter with three hooks, tempered, and its spacer", "Pisau berkait tiga, ditemper, dengan ring antaranya"),
      t(
        `Ø {rotor_diameter} × ${CUTTER} mm; hook's root {hook_root}; on a hexagon of {hexagon}`,
        `Ø {rotor_diameter} × ${CUTTER} mm; pangkal kait {hook_root}; pada segi enam {hexagon}`,
      ),
    ),
    item(
      "timing-gear",
      2,
      t(
        "Spur gear between the shafts, tempered S45C, with its key",
        "Roda gigi antar poros, S45C temper, dengan pasaknya",
      ),
      t(
        "module {timing_module}, {timing_teeth} teeth, {timing_width} wide",
        "modul {timing_module}, {timing_teeth} gigi, lebar {timing_width}",
      ),
    ),
  ],
};

const SCREEN = pieceSize(t("Holes of the screen", "Lubang saringan"), "12");
const PASSES = "3*SQRT(piece_size/10)/10^6";

export const CRUSHER: Unit<"crusher"> = {
  kind: "crusher",
  words: t("crusher", "penghancur plastik"),
  searchWords:
    "crusher, plastic crusher, granulator, plastic grinder, penghancur, penghancur plastik, pencacah plastik, giling plastik",
  cautions: [
    t("Start it empty, and feed no solid lumps.", "Start dalam keadaan kosong, dan jangan masukkan bongkahan padat."),
  ],
  notCovered: t("solid lumps and metal", "bongkahan padat dan logam"),
  speed: 1062,
  usualTrain: ["belt"],
  duty: "heavy",
  amount: { example: 50, most: 400 },
  asks: [SCREEN],
  figures: [
    crushed(
      "specific_energy",
      t("Energy a tonne, for a 10 mm screen", "Energi tiap ton, untuk saringan 10 mm"),
      "e_10",
      "energy",
    ),
    ...wallFigures("crusher"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "Three knives turn against two fixed ones. The capacity is assumed to go with the rotor's size and the root of the screen's holes",
        "Tiga pisau berputar terhadap dua pisau diam. Kapasitas diasumsikan sebanding dengan ukuran rotor dan akar lubang saringan",
      ),
      within(SCREEN, 4, 25),
      diameterNeeded(`SQRT(capacity_wanted/(1.25*${PASSES}))`),
      rotorDiameter(`MAX(180, ${upTo(10, "diameter_needed")})`),
      rotorLength(upTo(5, "1.25*rotor_diameter")),
      ...byTipSpeed("crusher"),
      counted("knives", t("Turning knives", "Jumlah pisau putar"), "z", "3"),
    ),
  ],
  capacity: () => `${PASSES}*rotor_diameter*rotor_length`,
  power: {
    figure: ENERGY,
    at: (energy) => `${energy}*SQRT(10/piece_size)*MAX(capacity_wanted, 0.05)`,
    idle: idle(0.1, "180"),
    purpose: t(
      "A finer screen is assumed to take more energy. Bottles enter whole, so no less than 50 kg/h is counted",
      "Saringan lebih halus diasumsikan memerlukan energi lebih besar. Botol masuk utuh, sehingga kapasitas dihitung paling sedikit 50 kg/jam",
    ),
  },
  peak: {
    before: [
      result(
        "cut_force",
        t("Force of a cut", "Gaya potong"),
        "F",
        "force",
        "1.2*shear_strength*wall_thickness^2/(2*TAN(RADIANS(5)))",
      ),
    ],
    torque: "cut_force*rotor_diameter/2000",
    arm: "rotor_diameter/2",
    purpose: t(
      "A knife shears the thickest wall as a guillotine does, at an assumed slant of 5°",
      "Pisau menggunting dinding tertebal seperti guillotine, dengan kemiringan yang diasumsikan 5°",
    ),
  },
  cuts: { ...CUTS, stroke: "rotor_length*TAN(RADIANS(5))" },
  tools: [
    knives({
      length: "rotor_length",
      width: 60,
      radius: "0.4*rotor_diameter",
      thinnest: 10,
      leastBolt: 10,
      leastBolts: 3,
    }),
    step(
      TITLES.mass,
      t(
        "The knives are assumed to sit on three discs, 20 mm thick and 0.8D across",
        "Pisau diasumsikan duduk pada tiga piringan setebal 20 mm dan berdiameter 0,8D",
      ),
      result("disc_mass", t("Mass of the discs", "Massa piringan"), "m_d", "mass", disc("(0.8*rotor_diameter)", "60")),
      rotorMass("disc_mass+knives*knife_mass"),
    ),
  ],
  inertia: `disc_mass*(0.8*rotor_diameter)^2/8+${KNIVES_INERTIA}`,
  mounting: { span: "rotor_length+120" },
  shop: [
    item(
      "rotor",
      1,
      t(
        "Rotor of three 20 mm discs, with knife seats, balanced",
        "Rotor dari tiga piringan 20 mm, dengan dudukan pisau, dibalans",
      ),
      t(
        "Ø {rotor_diameter} at the edges, {rotor_length} long",
        "Ø {rotor_diameter} pada mata pisau, panjang {rotor_length}",
      ),
    ),
    knifeItem(60),
    {
      ...knifeItem(60),
      id: "fixed-knife",
      count: 2,
      name: t("Fixed knife, hardened and tempered", "Pisau diam, dikeraskan dan ditemper"),
    },
    item("screen", 1, t("Screen", "Saringan"), t("holes of {piece_size}", "lubang {piece_size}")),
  ],
};
