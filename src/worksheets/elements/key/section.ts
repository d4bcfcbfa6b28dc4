import { t, type Text } from "../../../language";
import { byHand, CHOSEN, listedYield, material, safetyOf, SETTING, yieldOf } from "../../model/common-rows";
import { ifGiven, stated } from "../../model/formulas";
import { SULARSO } from "../../model/origins";
import { patternAt, references, type Refs } from "../../model/reference";
import {
  check,
  from,
  given,
  holds,
  input,
  isLinked,
  lookup,
  pick,
  result,
  type Preset,
  type Row,
  type Source,
} from "../../model/rows";
import { sectionKey, type Section } from "../../model/section";
import { KEY_STORY } from "./story";
import { keyBySularso } from "./sularso";

export interface KeyDesign {
  readonly prefix?: string;
  readonly torque?: Source;
  readonly shaft?: Source;
  /** A hand design's square key, and the shaft that it was meant for. */
  readonly square?: { readonly size: Preset; readonly shaft: number };
  readonly safety?: number;
  readonly length: number;
  readonly count?: number;
  /** It sits in a reducer's hollow output, which is long and of ductile iron. */
  readonly inReducer?: boolean;
  /** The torque through it during a stroke, where that is above its steady torque. */
  readonly stroke?: string;
}

const YIELD = stated("key_yield", "MPa");
const ON_SHAFT = "key_torque, key_shaft";
const STRONGER = t(
  "Use a longer key, a stronger steel or a thicker shaft",
  "Perpanjang pasak, pakai baja lebih kuat, atau perbesar poros",
);

function size({ square }: KeyDesign): Row[] {
  const sized = (name: string, en: string, id: string, symbol: string, formula: string) =>
    byHand(
      lookup(name, t(en, id), symbol, "length", formula, { min: 1 }),
      square?.size,
      `AND(key_standard="inch", ROUND(key_shaft, 6)=${square?.shaft})`,
    );
  return [
    pick(
      "key_standard",
      t("Key standard", "Standar pasak"),
      [t("metric", "metrik"), t("inch", "inci")],
      square ? "inch" : "metric",
      SETTING,
    ),
    ...sized("key_width", "Key width", "Lebar pasak", "b", "KEY_WIDTH(key_shaft, key_standard)"),
    ...sized("key_height", "Key height", "Tinggi pasak", "h", "KEY_HEIGHT(key_shaft, key_standard)"),
    lookup(
      "key_depth",
      t("Keyway depth in the shaft", "Kedalaman alur pasak pada poros"),
      "t_1",
      "length",
      'KEY_DEPTH(key_shaft, "shaft", key_standard)',
    ),
  ];
}

const OWN_HEIGHT = 'key_height_own&key_depth_own<>""';
const PROUD = "key_height>key_depth";
const TALLER = t("Use a taller key, or a shallower keyway", "Pakai pasak lebih tinggi, atau alur lebih dangkal");

const flank = ({ inReducer }: KeyDesign): Row[] => [
  pick(
    "hub_material",
    t("Material of the hub", "Bahan naf"),
    [t("grey iron", "besi cor kelabu"), t("steel", "baja"), t("aluminium", "aluminium")],
    inReducer ? "steel" : "grey iron",
    inReducer ? { ...SETTING, formerly: "grey iron" } : undefined,
  ),
  input("iron_pressure", t("Pressure allowed on grey iron", "Tekanan izin besi cor kelabu"), "p_i", "stress", 80, {
    ...SETTING,
    note: SULARSO,
    when: 'hub_material<>"steel"',
  }),
  lookup("hub_pressure", t("Pressure allowed on the hub", "Tekanan izin naf"), "p_h", "stress", [
    ['hub_material="grey iron"', "iron_pressure"],
    // A cast aluminium pulley yields at about 0.6 of what grey iron bears. A steel hub is taken as the mildest steel.
    ['hub_material="aluminium"', "0.6*iron_pressure"],
    ["", 'MATERIAL_PROPERTY("SS400", "yield")/key_safety'],
  ]),
  result(
    "flank_allowed",
    t("Pressure allowed on the weakest of the three", "Tekanan izin bagian terlemah dari ketiganya"),
    "p_a",
    "stress",
    "MIN(hub_pressure, MIN(key_yield, shaft_yield)/key_safety)",
  ),
  holds("key_proud", t("Key stands above its keyway", "Pasak menonjol dari alurnya"), PROUD, TALLER, {
    when: OWN_HEIGHT,
  }),
  result("flank_pressure", t("Pressure on the flank in the hub", "Tekanan pada sisi pasak di naf"), "p", "stress", [
    [PROUD, "key_force/((key_height-key_depth)*key_length)"],
  ]),
  check(
    "key_flank",
    t("Pressure on hub, key and shaft", "Tekanan pada naf, pasak dan poros"),
    "stress",
    "flank_pressure ≤ flank_allowed",
    t(
      "Use a longer key or a thicker shaft, or a steel hub",
      "Perpanjang pasak atau perbesar poros, atau pakai naf baja",
    ),
    { supply: TALLER },
  ),
];

/** A standard key sits deeper in the shaft than in the hub, and is under a third as wide as the shaft. */
const OWN_SIZE: Row[] = [
  check(
    "key_seat",
    t("Pressure on the keyway in the shaft", "Tekanan pada alur di poros"),
    "stress",
    "key_force/(key_depth*key_length) ≤ MIN(key_yield, shaft_yield)/key_safety",
    t("Use a deeper keyway, a longer key or a thicker shaft", "Perdalam alur, perpanjang pasak, atau perbesar poros"),
    { when: OWN_HEIGHT },
  ),
  holds(
    "key_width",
    t("Key is at most half as wide as the shaft", "Lebar pasak paling banyak separuh poros"),
    "2*key_width<=key_shaft",
    t("Use a narrower key or a thicker shaft", "Pakai pasak lebih sempit atau poros lebih besar"),
    { when: 'key_width_own<>""' },
  ),
];

const IN_JAM: Row[] = [
  result(
    "key_jam",
    t("Largest stress in a jam, as von Mises", "Tegangan terbesar saat macet, menurut von Mises"),
    "σ_j",
    "stress",
    "jam_torque/key_torque*MAX(SQRT(3)*key_shear, key_crush)",
  ),
  check(
    "key_jam",
    t("Key in a jam", "Pasak saat macet"),
    "stress",
    "key_jam ≤ MIN(key_yield, shaft_yield)",
    t(
      "Use a longer key or a thicker shaft, or a smaller motor",
      "Perpanjang pasak atau perbesar poros, atau pakai motor lebih kecil",
    ),
  ),
];

export interface Key {
  readonly section: string;
  readonly caption: Text;
  readonly rows: Refs<"length" | "shaft">;
}

const CAPTION = t(
  "key {key_width} × {key_height} × {key_length}, keyway {key_depth} deep",
  "pasak {key_width} × {key_height} × {key_length}, alur sedalam {key_depth}",
);

const keyOf = (prefix = ""): Key => ({
  section: sectionKey({ prefix, kind: "key" }),
  caption: patternAt(CAPTION, prefix),
  rows: references({ length: "key_length", shaft: "key_shaft" })(prefix),
});

export function key(design: KeyDesign): Section & { readonly key: Key } {
  const { torque = from("shaft_torque"), shaft = from("shaft_diameter"), safety = 2.5, length, count = 1 } = design;
  const ownShaft = [
    material("shaft_material", "S45C", t("Material of the shaft", "Bahan poros")),
    lookup(
      "shaft_yield",
      t("Yield strength of the shaft", "Kekuatan luluh poros"),
      "S_ys",
      "stress",
      listedYield("shaft_material"),
      { max: 4000 },
    ),
  ];
  return {
    kind: "key",
    key: keyOf(design.prefix),
    story: KEY_STORY,
    sularso: keyBySularso,
    title: t("Key", "Pasak"),
    parts: [[t("Key", "Pasak"), "{key_width} × {key_height} × {key_length}, {key_material}"]],
    shop: [
      {
        id: "key",
        count,
        name: t("Parallel key {key_material}", "Pasak benam (spi) {key_material}"),
        sizes: t(
          "{key_width} × {key_height} × {key_length}; hub at least as long",
          "{key_width} × {key_height} × {key_length}; naf paling sedikit sepanjang itu",
        ),
      },
    ],
    rows: [
      given("key_torque", t("Torque", "Torsi"), "T", "torque", torque),
      given("key_shaft", t("Shaft diameter", "Diameter poros"), "d", "length", shaft, { min: 6.01, max: 500 }),
      ...(isLinked(shaft) ? [] : ownShaft),
      ...size(design),
      material("key_material", "S35C", t("Material of the key", "Bahan pasak")),
      yieldOf("key"),
      safetyOf("key", safety),
      result("key_force", t("Force on the key", "Gaya pada pasak"), "F", "force", `KEY_FORCE(${ON_SHAFT})`),
      result(
        "key_length_shear",
        t("Least length against shear", "Panjang minimum terhadap geser"),
        "l_s",
        "length",
        `KEY_LENGTH_SHEAR(${ON_SHAFT}, key_width, ${YIELD}, key_safety)`,
      ),
      result(
        "key_length_crush",
        t("Least length against crushing", "Panjang minimum terhadap tekan"),
        "l_c",
        "length",
        `KEY_LENGTH_CRUSH(${ON_SHAFT}, key_height, ${YIELD}, key_safety)`,
      ),
      input("key_length", t("Key length chosen", "Panjang pasak yang dipilih"), "l", "length", length, {
        ...CHOSEN,
        min: 1,
        suggestion:
          "KEY_STANDARD_LENGTH(MAX(key_length_shear, key_length_crush, key_length*flank_pressure/flank_allowed, key_length_min*key_shaft))",
      }),
      result("key_shear", t("Shear stress", "Tegangan geser"), "τ", "stress", "key_force/(key_width*key_length)"),
      result(
        "key_shear_allowed",
        t("Allowable shear stress", "Tegangan geser izin"),
        "τ_a",
        "stress",
        "key_yield/(SQRT(3)*key_safety)",
      ),
      check(
        "key_shear",
        t("Key in shear", "Pasak terhadap geser"),
        "stress",
        "key_shear ≤ key_shear_allowed",
        STRONGER,
      ),
      result("key_crush", t("Crushing stress", "Tegangan tekan"), "σ", "stress", "2*key_force/(key_height*key_length)"),
      result(
        "key_crush_allowed",
        t("Allowable crushing stress", "Tegangan tekan izin"),
        "σ_a",
        "stress",
        "key_yield/key_safety",
      ),
      check(
        "key_crush",
        t("Key in crushing", "Pasak terhadap tekan"),
        "stress",
        "key_crush ≤ key_crush_allowed",
        STRONGER,
      ),
      ...flank(design),
      lookup("hub_length", t("Length of the hub", "Panjang naf"), "l_h", "length", "key_length"),
      check(
        "key_hub",
        t("Key lies within its hub", "Pasak berada di dalam nafnya"),
        "length",
        "key_length ≤ hub_length",
        t(
          "The key bears only where the hub is: shorten it to the hub, or use a longer hub",
          "Pasak hanya memikul sepanjang naf: perpendek pasak, atau pakai naf lebih panjang",
        ),
        { when: 'hub_length_own<>""' },
      ),
      ...(design.stroke
        ? [
            check(
              "key_stroke",
              t("Key during a stroke", "Pasak selama langkah potong"),
              "stress",
              `${ifGiven("flank_pressure", `flank_pressure*(${design.stroke})/key_torque`)} ≤ flank_allowed`,
              STRONGER,
              { supply: TALLER },
            ),
          ]
        : []),
      ...OWN_SIZE,
      check(
        "key_short",
        t("Least key length", "Panjang pasak minimum"),
        "length",
        "key_length ≥ key_length_min*key_shaft",
        t("Use a longer key", "Perpanjang pasak"),
      ),
      check(
        "key_long",
        t("Greatest key length", "Panjang pasak maksimum"),
        "length",
        `key_length ≤ ${design.inReducer ? "MAX(reducer_key_max, key_length_max)" : "key_length_max"}*key_shaft`,
        t(
          "Shorten the key, and use a thicker shaft if it then fails",
          "Perpendek pasak, dan perbesar poros jika lalu gagal",
        ),
      ),
      ...(isLinked(shaft) ? IN_JAM : []),
    ],
  };
}
