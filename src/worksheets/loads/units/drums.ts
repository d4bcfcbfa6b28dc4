// A sieve and a roaster: slow drums in which a bed of material tumbles.
import { t, type Text } from "../../../language";
import { wantedCapacity, DEMAND, BY_THE_HOUR, FINE } from "../../model/common-rows";
import { advice, check, holds, input, result } from "../../model/rows";
import {
  batchFits,
  diameterNeeded,
  figuresOf,
  item,
  listed,
  OMEGA,
  part,
  pieceSize,
  rotorDiameter,
  rotorLength,
  rotorMass,
  rotorSpeed,
  step,
  TITLES,
  upTo,
  within,
} from "./rows";
import type { Unit } from "./unit";

const [sieved, roasted] = [figuresOf("sieve"), figuresOf("roaster")];
const REPOSE = t("Angle of repose", "Sudut curah");
const BULK = t("Bulk density", "Massa jenis curah");
const CRITICAL = "DRUM_CRITICAL_SPEED(rotor_diameter)";
const FRICTION = "0.02*(charge+drum_mass)*9.80665*rotor_diameter/2000";
const SLOW_MOTORS = t(
  "Builders fit 0.19 to 0.75 kW, which is often several times the need.",
  "Pembuat mesin biasa memasang 0,19 sampai 0,75 kW, sering beberapa kali lipat kebutuhannya.",
);

/** `centroid` is the bed's, as a share of the radius. `skin` is the drum's mass in kg/m². */
function tumbling(centroid: number, skin: number) {
  const lifted = `charge*9.80665*${centroid}*rotor_diameter/2000`;
  return {
    sized: [
      ...rotorSpeed(`0.4*${CRITICAL}`),
      within(rotorDiameter(""), undefined, 1600),
      result(
        "drum_mass",
        t("Mass of the drum", "Massa drum"),
        "m_d",
        "mass",
        `${skin}*PI()*rotor_diameter*(rotor_length+rotor_diameter/2)/10^6`,
      ),
      advice(
        "large_drum",
        t("Drum that a through shaft suits", "Drum yang cocok dengan poros tembus"),
        "length",
        "rotor_diameter ≤ 1000",
        t("Carry so large a drum on support rollers", "Tumpu drum sebesar ini dengan rol penyangga"),
      ),
      check(
        "tumbling",
        t(
          "Speed: within the method's range, under the critical",
          "Putaran: dalam rentang metode, di bawah putaran kritis",
        ),
        "speed",
        `load_speed ≤ ${CRITICAL}`,
        t("Lower the speed, or the load stays on the wall", "Turunkan putaran, agar bahan tidak menempel pada dinding"),
        { about: "range" },
      ),
    ],
    shared: {
      usualTrain: ["belt", "reducer"],
      duty: "light",
      restart: true,
      power: {
        figure: { row: "repose", property: "repose" },
        at: (repose: string) => `(${lifted}*SIN(RADIANS(${repose}))+${FRICTION})*${OMEGA}/1000`,
        purpose: t(
          "The drum holds the bed at its angle of repose, by statics. The friction is an assumption",
          "Drum menahan bahan pada sudut curahnya, menurut statika. Gesekannya merupakan asumsi",
        ),
      },
      peak: {
        torque: `2*${lifted}+${FRICTION}`,
        arm: "rotor_diameter/2",
        purpose: t(
          "A double charge is assumed to be carried up to the shaft's height",
          "Muatan ganda diasumsikan terangkat setinggi poros",
        ),
      },
      tools: [
        step(
          t("Spokes", "Jari-Jari Drum"),
          t(
            "Four flat spokes, 5 mm thick, carry the peak torque in bending",
            "Empat jari-jari pelat setebal 5 mm memikul torsi puncak sebagai lenturan",
          ),
          result(
            "spoke_needed",
            t("Depth that a spoke needs", "Lebar jari-jari yang diperlukan"),
            "h_min",
            "length",
            "SQRT(6000*peak_torque/(4*5*mild_stress))",
          ),
          part("spoke_depth", t("Depth of the spokes", "Lebar jari-jari"), "h", `MAX(25, ${upTo(5, "spoke_needed")})`, {
            preset: 25,
          }),
          check(
            "spokes",
            t("Spokes in bending", "Jari-jari terhadap lentur"),
            "length",
            "spoke_depth ≥ spoke_needed",
            t("Use deeper spokes", "Perlebar jari-jari"),
          ),
          { ...rotorMass("drum_mass+charge"), label: t("Mass of the drum and its charge", "Massa drum dan muatannya") },
        ),
      ],
      inertia: "rotor_mass*rotor_diameter^2/4",
      asDriven: [
        holds(
          "usual_tumbling",
          t("Speed is 20 to 80 % of the critical", "Putaran 20 sampai 80 % putaran kritis"),
          `ABS(output_speed/${CRITICAL}-0.5)<=0.3`,
          t("Run it nearer to 40 %", "Jalankan lebih dekat ke 40 %"),
          { advice: true },
        ),
      ],
    } as const,
  };
}
const drumItems = (name: Text) => [
  item("drum", 1, name, t("Ø {rotor_diameter} × {rotor_length}", "Ø {rotor_diameter} × {rotor_length}")),
  item(
    "spoke",
    8,
    t("Spoke of flat bar", "Jari-jari dari pelat strip"),
    t("{spoke_depth} × 5 mm", "{spoke_depth} × 5 mm"),
  ),
];

const APERTURE = pieceSize(t("Aperture of the mesh", "Lubang ayakan"), listed("sieve", "piece size"));
const PASSES = "material_density*screen_rate*piece_size/10^9";
const [MESH, PLATE] = [tumbling(0.81, 8), tumbling(0.7, 16)];

export const SIEVE: Unit<"sieve"> = {
  ...MESH.shared,
  kind: "sieve",
  words: t("sieve", "pengayak"),
  searchWords:
    "sieve, trommel, screen, sifter, sand sieve, pengayak, ayakan, pengayak pasir, pengayak kompos, penyaring pasir",
  cautions: [t("Damp feed blinds a mesh under 4 mm.", "Bahan lembap menyumbat ayakan di bawah 4 mm."), SLOW_MOTORS],
  notCovered: t("how cleanly it separates", "kebersihan hasil ayakan"),
  speed: 24.9,
  amount: { example: 1600 },
  asks: [
    {
      ...input("capacity_wanted", wantedCapacity(1).label, "Q_w", "massFlow", null, {
        ...DEMAND,
        ...BY_THE_HOUR,
        follows: 'IF(volume_wanted="", 1.6, 0.06*volume_wanted*material_density/1000)',
        guessed: 'volume_wanted=""',
      }),
      orElse: "volume_wanted",
    },
    input("volume_wanted", t("Or the capacity by volume", "Atau kapasitas menurut volume"), "Q_v", "volumeFlow", null, {
      ...DEMAND,
      optional: true,
      units: { si: "m³/h", kgf: "m³/h" },
    }),
    APERTURE,
  ],
  figures: [
    sieved("material_density", BULK, "ρ", "density"),
    sieved("screen_rate", t("Rate of screening", "Laju pengayakan"), "q", "screen rate"),
    sieved("repose", REPOSE, "θ", "repose"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "The mesh's area follows from its rate, after Brown. The drum is assumed to be two diameters long, a tenth full and 5° off level, and turns at 40 % of its critical speed",
        "Luas ayakan mengikuti laju ayaknya, menurut Brown. Drum diasumsikan sepanjang dua diameter, terisi sepersepuluh dan miring 5°, serta berputar pada 40 % putaran kritisnya",
      ),
      within(APERTURE, 1, undefined),
      diameterNeeded(`SQRT(capacity_wanted/(2*PI()*${PASSES}))`),
      rotorDiameter(`MAX(300, ${upTo(5, "diameter_needed")})`),
      rotorLength("2*rotor_diameter"),
      ...MESH.sized,
      result(
        "charge",
        t("Charge in the drum", "Muatan di dalam drum"),
        "m",
        "mass",
        "0.1*material_density*PI()*rotor_diameter^2*rotor_length/(4*10^9)",
      ),
      result(
        "residence",
        t("Time in the drum", "Waktu tinggal di dalam drum"),
        "t",
        "time",
        "60*0.19*rotor_length/(load_speed*rotor_diameter*TAN(RADIANS(5)))",
      ),
      check(
        "hold_up",
        t("Material held up in the drum", "Bahan yang tertahan di dalam drum"),
        "mass",
        "capacity_wanted*residence/3.6 ≤ charge",
        t("Use a larger or faster drum", "Perbesar atau percepat drum"),
      ),
    ),
  ],
  capacity: () => `${PASSES}*PI()*rotor_diameter*rotor_length`,
  mounting: {
    span: "rotor_length+200",
    spread: true,
    sideFactor: 0,
    thrust: { running: "rotor_weight*SIN(RADIANS(5))" },
  },
  shop: drumItems(t("Drum of framed mesh, aperture {piece_size}", "Drum ayakan berangka, lubang {piece_size}")),
};

/** In kJ: the heat of boiling a kilogram of water off, and the heat in a kilogram of LPG. */
const [BOILING, LPG] = [2257, 46_000];
const BURNER_EFFICIENCY = 0.25;

export const ROASTER: Unit<"roaster"> = {
  ...PLATE.shared,
  kind: "roaster",
  words: t("roaster", "penyangrai"),
  searchWords: "roaster, coffee roaster, peanut roaster, penyangrai, sangrai, sangrai kopi, mesin roasting",
  cautions: [
    t(
      "Keep the bearings away from the flame, and let one of them slide. A roaster needs ventilation and a flame-failure valve.",
      "Jauhkan bantalan dari api, dan biarkan salah satunya dapat bergeser. Penyangrai memerlukan ventilasi dan katup pengaman api padam.",
    ),
    SLOW_MOTORS,
  ],
  notCovered: t("the burner, and the strength of hot parts", "kompor, dan kekuatan bagian yang panas"),
  speed: 29.1,
  amount: { batch: true, example: 5, most: 60 },
  figures: [
    roasted("material_density", BULK, "ρ", "density"),
    roasted("repose", REPOSE, "θ", "repose"),
    roasted("specific_heat", t("Specific heat", "Kalor jenis"), "c_p", "specific heat"),
    roasted("end_temperature", t("Temperature at the end", "Suhu akhir"), "t_e", "end temperature"),
    roasted("water_lost", t("Share lost as water", "Bagian yang hilang sebagai air"), "x", "water lost"),
    roasted("roasting_time", t("Time of a roast", "Lama penyangraian"), "t_r", "roasting time"),
  ],
  rotor: [
    step(
      TITLES.rotor,
      t(
        "The batch is assumed to fill a fifth of a drum that is 1.3 diameters long. It turns at 40 % of its critical speed",
        "Bahan diasumsikan mengisi seperlima drum yang panjangnya 1,3 diameter. Drum berputar pada 40 % putaran kritisnya",
      ),
      diameterNeeded("1000*(4*batch_mass/(0.2*material_density*1.3*PI()))^(1/3)"),
      rotorDiameter(`MAX(150, ${upTo(5, "diameter_needed")})`),
      rotorLength(upTo(5, "1.3*rotor_diameter")),
      ...PLATE.sized,
      result("charge", t("Charge in the drum", "Muatan di dalam drum"), "m_c", "mass", "batch_mass"),
      batchFits("0.2*material_density"),
    ),
    step(
      t("Heat and Gas", "Kalor dan Gas"),
      t(
        "The batch is warmed from 30 °C and loses water, after Singh and Heldman. A quarter of the burner's heat is assumed to reach it",
        "Bahan dipanaskan dari 30 °C dan kehilangan air, menurut Singh dan Heldman. Seperempat kalor kompor diasumsikan sampai ke bahan",
      ),
      result(
        "batch_heat",
        t("Heat for a batch", "Kalor untuk sekali sangrai"),
        "H",
        "energy",
        `1000*batch_mass*(specific_heat*(end_temperature-30)+${BOILING}*water_lost)`,
        { units: { si: "kJ", kgf: "kJ", us: "kJ" } },
      ),
      result(
        "burner_power",
        t("Power of the burner", "Daya kompor"),
        "P_b",
        "power",
        `batch_heat/(${BURNER_EFFICIENCY}*60000*roasting_time)`,
      ),
      result(
        "batch_gas",
        t("LPG for a batch", "LPG untuk sekali sangrai"),
        "m_g",
        "mass",
        `batch_heat/(1000*${LPG}*${BURNER_EFFICIENCY})`,
        FINE,
      ),
      result(
        "warming_gas",
        t("LPG to warm the drum, once", "LPG untuk memanaskan drum, sekali"),
        "m_w",
        "mass",
        `0.5*drum_mass*(end_temperature-30)/(${LPG}*${BURNER_EFFICIENCY})`,
        FINE,
      ),
    ),
  ],
  mounting: { span: "rotor_length+300", spread: true, sideFactor: 0 },
  shop: [
    ...drumItems(
      t("Drum of 2 mm stainless plate, with four lifters", "Drum dari pelat tahan karat 2 mm, dengan empat sirip"),
    ),
    item(
      "burner",
      1,
      t("LPG burner with a flame-failure valve", "Kompor LPG dengan katup pengaman api padam"),
      t("{burner_power}", "{burner_power}"),
    ),
  ],
};
