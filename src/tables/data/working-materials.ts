import { t, type Text } from "../../language";
import type { Kind } from "../../units/kinds";
import { code, defineTable, figure, words, type Checked } from "../table";
import { BULK_MATERIALS } from "./bulk-materials";

/** Each figure's Indonesian name, its kind, and its unit. That is the kind's default unit, where it has one. */
export const WORKING_FIGURES = {
  energy: ["energi", "specificEnergy", "kWh/t"],
  "shear strength": ["kekuatan geser", "stress", "MPa"],
  density: ["massa jenis", "density", "kg/m³"],
  "tip speed": ["kecepatan ujung", "velocity", "m/s"],
  layer: ["tebal lapisan", "length", "mm"],
  "thickest wall": ["dinding tertebal", "length", "mm"],
  "bond constant": ["konstanta Bond", "number", "kWh·√mm/t"],
  "feed size": ["ukuran umpan", "length", "mm"],
  loading: ["pembebanan", "number", "kg/h·m²"],
  "least diameter": ["diameter terkecil", "length", "mm"],
  "edge force": ["gaya mata pisau", "number", "N/mm"],
  "grain share": ["bagian biji", "number", ""],
  "feed rate": ["laju umpan", "number", "kg/s·m"],
  turns: ["putaran bahan", "number", ""],
  "screen rate": ["laju ayak", "number", "m³/h·m²·mm"],
  "piece size": ["ukuran hasil", "length", "mm"],
  repose: ["sudut curah", "angle", "°"],
  "specific heat": ["kalor jenis", "number", "kJ/kg·K"],
  "end temperature": ["suhu akhir", "number", "°C"],
  "water lost": ["air yang hilang", "number", ""],
  "roasting time": ["waktu sangrai", "number", "min"],
  "g factor": ["faktor g", "number", ""],
  speed: ["putaran", "speed", "rpm"],
  filling: ["pengisian", "number", ""],
  "die pressure": ["tekanan cetakan", "stress", "MPa"],
  "length ratio": ["rasio panjang", "number", ""],
  resistance: ["hambatan", "number", ""],
} as const satisfies Record<string, readonly [string, Kind, string]>;
export type WorkingFigure = keyof typeof WORKING_FIGURES;

/** The mark covers the typical figure alone. Most lows and highs are our estimates. */
type Range = readonly [Checked, only: number] | readonly [Checked, low: number, typical: number, high: number];
type Figures = Partial<Record<WorkingFigure, Range>>;

const ESTIMATE = "estimate";
const CROP_TURNS: Range = [1, 4, 7, 11];
const walls = (shear: number, density: number, layer: number, thickest: number): Figures => ({
  "shear strength": [1, shear],
  density: ["recalled", density],
  layer: [ESTIMATE, layer],
  "thickest wall": [ESTIMATE, thickest],
});
/** A layer is the two walls of a flattened container. */
const WALLS = { PET: walls(60, 1380, 0.6, 3), HDPE: walls(26.5, 950, 1.5, 4), PP: walls(36, 905, 1, 4) };

function bulk(...names: string[]): Range {
  const densities = BULK_MATERIALS.rows
    .filter(({ material }) => names.includes(material.en))
    .flatMap(({ min, max }) => [min, max]);
  const [low, high] = [Math.min(...densities), Math.max(...densities)];
  return [2, low, (low + high) / 2, high];
}

/** A chopper's energy is for 20 mm pieces, and a crusher's for a 10 mm screen. The Indonesian names are model-translated. */
export const MATERIALS_OF = {
  chopper: [
    [
      t("napier grass", "rumput gajah"),
      {
        energy: [ESTIMATE, 0.8, 1.5, 3],
        "shear strength": [ESTIMATE, 4.4],
        density: ["recalled", 340],
        "tip speed": [ESTIMATE, 12, 20, 35],
      },
    ],
    [
      t("grass", "rumput"),
      {
        energy: [ESTIMATE, 0.8, 1.5, 3],
        "shear strength": [1, 9.8],
        density: [ESTIMATE, 250],
        "tip speed": [ESTIMATE, 12, 20, 35],
      },
    ],
    [
      t("maize stalk", "batang jagung"),
      {
        energy: [1, 1.2, 2, 3.3],
        "shear strength": [1, 8.5],
        density: ["recalled", 340],
        "tip speed": [ESTIMATE, 12, 20, 35],
      },
    ],
    [
      t("rice straw", "jerami padi"),
      { energy: [1, 1.2, 2.2, 4], "shear strength": [1, 11.9], density: [1, 160], "tip speed": [ESTIMATE, 12, 20, 35] },
    ],
    [
      t("leaves and compost", "daun dan sampah organik"),
      {
        energy: [ESTIMATE, 1.5, 3, 7],
        "shear strength": [ESTIMATE, 4.4],
        density: [ESTIMATE, 250],
        "tip speed": [ESTIMATE, 15, 25, 40],
      },
    ],
  ],
  shredder: [
    [
      t("PET", "botol PET"),
      { energy: [ESTIMATE, 15, 25, 132], "tip speed": [ESTIMATE, 0.12, 0.3, 0.55], ...WALLS.PET },
    ],
    [
      t("HDPE", "plastik HDPE"),
      { energy: [ESTIMATE, 15, 25, 80], "tip speed": [ESTIMATE, 0.12, 0.3, 0.55], ...WALLS.HDPE },
    ],
    [t("PP", "plastik PP"), { energy: [ESTIMATE, 15, 25, 80], "tip speed": [ESTIMATE, 0.12, 0.3, 0.55], ...WALLS.PP }],
  ],
  crusher: [
    [t("PET", "botol PET"), { energy: [ESTIMATE, 15, 30, 100], "tip speed": [ESTIMATE, 6, 10, 16], ...WALLS.PET }],
    [t("HDPE", "plastik HDPE"), { energy: [ESTIMATE, 15, 30, 100], "tip speed": [ESTIMATE, 6, 10, 16], ...WALLS.HDPE }],
    [t("PP", "plastik PP"), { energy: [ESTIMATE, 15, 30, 100], "tip speed": [ESTIMATE, 6, 10, 16], ...WALLS.PP }],
  ],
  mill: [
    [
      t("maize", "jagung pipil"),
      { "bond constant": [1, 3.4, 14, 25.4], "feed size": [ESTIMATE, 7], "tip speed": [ESTIMATE, 45, 60, 100] },
    ],
    [
      t("sorghum", "sorgum"),
      { "bond constant": [ESTIMATE, 3, 11, 20], "feed size": [ESTIMATE, 3.5], "tip speed": [ESTIMATE, 45, 60, 100] },
    ],
    [
      t("millet", "juwawut"),
      { "bond constant": [ESTIMATE, 3, 11, 20], "feed size": [ESTIMATE, 2], "tip speed": [ESTIMATE, 45, 60, 100] },
    ],
    [
      t("rice", "beras"),
      { "bond constant": [ESTIMATE, 3, 11, 20], "feed size": [ESTIMATE, 3], "tip speed": [ESTIMATE, 45, 60, 100] },
    ],
    [
      t("soybean", "kedelai"),
      { "bond constant": [ESTIMATE, 4, 17, 30], "feed size": [ESTIMATE, 6], "tip speed": [ESTIMATE, 45, 60, 100] },
    ],
  ],
  grater: [
    [
      t("cassava", "singkong"),
      {
        energy: [ESTIMATE, 2, 3, 4.7],
        loading: [ESTIMATE, 8000],
        "least diameter": [ESTIMATE, 150],
        "tip speed": [ESTIMATE, 8, 12, 20],
      },
    ],
    [
      t("coconut", "daging kelapa"),
      {
        energy: [ESTIMATE, 4, 7, 11.7],
        loading: [ESTIMATE, 2000],
        "least diameter": [ESTIMATE, 80],
        "tip speed": [ESTIMATE, 3, 7, 10],
      },
    ],
  ],
  slicer: [
    [
      t("cassava", "singkong"),
      {
        "edge force": [ESTIMATE, 1.5, 3, 6],
        "feed size": [ESTIMATE, 60],
        density: ["recalled", 1050],
        "tip speed": [1, 2.5, 5, 8],
      },
    ],
    [
      t("banana", "pisang mentah"),
      {
        "edge force": [ESTIMATE, 0.6, 1, 1.3],
        "feed size": [ESTIMATE, 32],
        density: ["recalled", 1000],
        "tip speed": [ESTIMATE, 2.5, 5, 8],
      },
    ],
    [
      t("potato", "kentang"),
      {
        "edge force": [ESTIMATE, 0.5, 1, 2],
        "feed size": [ESTIMATE, 60],
        density: ["recalled", 1080],
        "tip speed": [ESTIMATE, 2.5, 5, 8],
      },
    ],
  ],
  thresher: [
    [
      t("paddy", "padi"),
      {
        "grain share": [1, 0.55],
        "feed rate": [ESTIMATE, 0.4],
        "least diameter": [ESTIMATE, 400],
        "tip speed": [1, 12, 16, 22],
        turns: CROP_TURNS,
      },
    ],
    [
      t("maize", "jagung tongkol"),
      {
        "grain share": [1, 0.79],
        "feed rate": [ESTIMATE, 0.3],
        "least diameter": [ESTIMATE, 300],
        "tip speed": [2, 9, 11, 14],
        turns: CROP_TURNS,
      },
    ],
    [
      t("cowpea", "kacang tunggak"),
      {
        "grain share": [1, 0.8],
        "feed rate": [ESTIMATE, 0.1],
        "least diameter": [ESTIMATE, 300],
        "tip speed": [ESTIMATE, 6, 9, 12],
        turns: CROP_TURNS,
      },
    ],
    [
      t("soybean", "kedelai"),
      {
        "grain share": [ESTIMATE, 0.4],
        "feed rate": [ESTIMATE, 0.2],
        "least diameter": [ESTIMATE, 350],
        "tip speed": [1, 8, 11, 15],
        turns: CROP_TURNS,
      },
    ],
  ],
  sieve: [
    [
      t("sand, dry", "pasir kering"),
      {
        density: bulk("sand, dry"),
        "screen rate": ["recalled", 0.075, 0.15, 0.5],
        "piece size": [ESTIMATE, 2, 5, 10],
        repose: ["recalled", 30, 35, 40],
      },
    ],
    [
      t("sand, damp", "pasir basah"),
      {
        density: bulk("sand, damp"),
        "screen rate": [ESTIMATE, 0.04, 0.075, 0.15],
        "piece size": [ESTIMATE, 4, 5, 10],
        repose: ["recalled", 40, 45, 50],
      },
    ],
    [
      t("soil, dry", "tanah kering"),
      {
        density: bulk("soil, dry loose"),
        "screen rate": [ESTIMATE, 0.05, 0.1, 0.3],
        "piece size": [ESTIMATE, 3, 6, 12],
        repose: ["recalled", 30, 40, 45],
      },
    ],
    [
      t("compost", "kompos"),
      {
        density: bulk("compost"),
        "screen rate": [ESTIMATE, 0.05, 0.1, 0.3],
        "piece size": [ESTIMATE, 4, 8, 13],
        repose: ["recalled", 40, 45, 55],
      },
    ],
    [
      t("grain", "biji-bijian"),
      {
        density: bulk("wheat"),
        "screen rate": ["recalled", 0.075, 0.15, 0.5],
        "piece size": [ESTIMATE, 3, 6, 11],
        repose: ["recalled", 23, 28, 35],
      },
    ],
  ],
  roaster: [
    [
      t("coffee, green", "biji kopi mentah"),
      {
        density: ["recalled", 550, 650, 720],
        "specific heat": [1, 1.0, 1.45, 1.9],
        "end temperature": ["recalled", 195, 210, 230],
        "water lost": ["recalled", 0.08, 0.1, 0.12],
        "roasting time": ["recalled", 12, 15, 25],
        repose: ["recalled", 25, 30, 35],
      },
    ],
    [
      t("cocoa", "biji kakao"),
      {
        density: bulk("cocoa beans"),
        "specific heat": ["recalled", 1.6, 2.0, 2.4],
        "end temperature": [1, 110, 130, 140],
        "water lost": ["recalled", 0.03, 0.05, 0.06],
        "roasting time": [1, 15, 25, 60],
        repose: ["recalled", 28, 35, 40],
      },
    ],
    [
      t("peanuts", "kacang tanah kupas"),
      {
        density: bulk("peanuts, shelled"),
        "specific heat": ["recalled", 1.7, 2.0, 2.3],
        "end temperature": ["recalled", 140, 160, 170],
        "water lost": ["recalled", 0.04, 0.05, 0.07],
        "roasting time": ["recalled", 20, 30, 45],
        repose: ["recalled", 25, 30, 35],
      },
    ],
    [
      t("maize", "jagung pipil"),
      {
        density: bulk("maize, shelled"),
        "specific heat": ["recalled", 1.7, 2.0, 2.3],
        "end temperature": ["recalled", 150, 180, 200],
        "water lost": ["recalled", 0.06, 0.09, 0.12],
        "roasting time": ["recalled", 15, 20, 30],
        repose: ["recalled", 23, 28, 35],
      },
    ],
    [
      t("flour", "tepung"),
      {
        density: bulk("wheat flour"),
        "specific heat": ["recalled", 1.6, 1.8, 2.0],
        "end temperature": [ESTIMATE, 60, 100, 130],
        "water lost": ["recalled", 0.02, 0.05, 0.09],
        "roasting time": [ESTIMATE, 15, 20, 30],
        repose: ["recalled", 40, 45, 55],
      },
    ],
  ],
  spinner: [
    [t("chips", "keripik"), { density: [ESTIMATE, 80, 150, 250], "g factor": [1, 30, 45, 63] }],
    [t("fried snacks", "gorengan"), { density: [ESTIMATE, 250, 400, 550], "g factor": [1, 30, 45, 63] }],
    [t("fried peanuts", "kacang goreng"), { density: bulk("peanuts, shelled"), "g factor": [1, 30, 45, 63] }],
    [t("fried shallots", "bawang goreng"), { density: [ESTIMATE, 150, 250, 350], "g factor": [ESTIMATE, 30, 60, 100] }],
    [t("meat floss", "abon"), { density: [ESTIMATE, 200, 300, 450], "g factor": [ESTIMATE, 45, 80, 120] }],
    [
      t("salt, wet", "garam basah"),
      { density: bulk("salt, coarse", "salt, fine"), "g factor": [ESTIMATE, 100, 200, 300] },
    ],
  ],
  extruder: [
    [
      t("feed, moist", "adonan pakan lembap"),
      {
        density: [ESTIMATE, 500, 600, 750],
        energy: [ESTIMATE, 7, 12, 30],
        speed: [ESTIMATE, 30, 150, 300],
        filling: [ESTIMATE, 0.1, 0.2, 0.35],
        "die pressure": [ESTIMATE, 1, 2, 4],
        "length ratio": [ESTIMATE, 3, 4, 6],
        "piece size": [ESTIMATE, 2, 4, 8],
      },
    ],
    [
      t("fodder, fibrous", "pakan berserat"),
      {
        density: [ESTIMATE, 250, 350, 450],
        energy: [ESTIMATE, 20, 30, 60],
        speed: [ESTIMATE, 100, 150, 250],
        filling: [ESTIMATE, 0.1, 0.2, 0.35],
        "die pressure": [ESTIMATE, 2, 5, 10],
        "length ratio": [ESTIMATE, 3, 4, 6],
        "piece size": [ESTIMATE, 6, 10, 16],
      },
    ],
    [
      t("feed, floating", "pakan apung"),
      {
        density: [ESTIMATE, 450, 550, 650],
        energy: [ESTIMATE, 35, 100, 160],
        speed: [ESTIMATE, 100, 300, 450],
        filling: [ESTIMATE, 0.1, 0.2, 0.35],
        "die pressure": [1, 2, 3, 8],
        "length ratio": [ESTIMATE, 6, 8, 12],
        "piece size": [ESTIMATE, 1, 3, 10],
      },
    ],
    [
      t("meat", "daging"),
      {
        density: ["recalled", 950, 1000, 1100],
        energy: ["recalled", 1.5, 2, 4],
        speed: ["recalled", 100, 200, 300],
        filling: ["recalled", 0.2, 0.25, 0.35],
        "die pressure": ["recalled", 0.3, 0.5, 1],
        "length ratio": [ESTIMATE, 2, 3, 4],
        "piece size": [ESTIMATE, 3, 5, 10],
      },
    ],
    [
      t("charcoal paste", "adonan briket arang"),
      {
        density: [ESTIMATE, 500, 650, 800],
        energy: [ESTIMATE, 8, 15, 30],
        speed: [ESTIMATE, 40, 80, 150],
        filling: [ESTIMATE, 0.1, 0.2, 0.35],
        "die pressure": [ESTIMATE, 1, 3, 6],
        "length ratio": [ESTIMATE, 3, 4, 6],
        "piece size": [ESTIMATE, 20, 25, 40],
      },
    ],
  ],
  ribbon: [
    [t("feed meal", "pakan tepung"), { density: bulk("maize meal"), resistance: [ESTIMATE, 0.4, 0.7, 1] }],
    [t("grain", "biji-bijian"), { density: bulk("wheat"), resistance: [ESTIMATE, 0.3, 0.5, 0.7] }],
    [t("flour", "tepung terigu"), { density: bulk("wheat flour"), resistance: [ESTIMATE, 0.4, 0.7, 1] }],
    [t("rice bran", "dedak"), { density: bulk("rice bran"), resistance: [ESTIMATE, 0.4, 0.7, 1] }],
    [t("compost", "kompos"), { density: bulk("compost"), resistance: [ESTIMATE, 0.7, 1, 1.5] }],
    [t("sand, damp", "pasir basah"), { density: bulk("sand, damp"), resistance: [ESTIMATE, 0.8, 1, 1.8] }],
  ],
} as const satisfies Record<string, readonly (readonly [Text, Figures])[]>;
export type UnitKind = keyof typeof MATERIALS_OF;

/** What else a material is called, separated by semicolons. */
export const OTHER_MATERIAL_NAMES: Readonly<Record<string, string>> = {
  "napier grass": "elephant grass; napier; king grass; rumput odot; odot; rumput raja; rumput kolonjono",
  grass: "forage; hijauan; rumput liar; rumput lapangan",
  "maize stalk": "corn stalk; maize stalks; corn stalks; tebon; tebon jagung",
  "rice straw": "straw; jerami",
  "leaves and compost": "leaves; compost; garden waste; organic waste; daun; daun kering; kompos; sampah organik",
  PET: "PETE; PET bottles; PET bottle; bottles; plastic bottles; botol; botol plastik",
  HDPE: "PE-HD; jerigen",
  PP: "polypropylene; plastic cups; gelas plastik",
  maize: "corn; jagung; maize cobs; shelled maize",
  millet: "jewawut",
  rice: "beras putih",
  soybean: "soybeans; soy; soya; kacang kedelai",
  cassava: "ubi kayu; ketela pohon; manioc",
  coconut: "kelapa; coconut meat",
  banana: "pisang; plantain",
  potato: "potatoes",
  paddy: "rice; gabah",
  "sand, dry": "sand; dry sand; pasir",
  "sand, damp": "damp sand; wet sand; pasir lembap",
  "soil, dry": "soil; dry soil; tanah",
  "coffee, green": "coffee; green coffee; coffee beans; kopi; biji kopi",
  cocoa: "cocoa beans; kakao",
  peanuts: "peanut; groundnuts; kacang; kacang tanah",
  flour: "tepung; wheat flour",
  chips: "crisps; kerupuk",
  "salt, wet": "salt; wet salt; garam",
  "feed, moist": "moist feed; pakan lembap; pakan tenggelam; sinking feed",
  "feed, floating": "floating feed; pelet apung",
  "fodder, fibrous": "fibrous fodder; fodder",
  "charcoal paste": "briquettes; briket; briket arang",
  "feed meal": "feed; pakan; pakan ternak",
  "rice bran": "bran; bekatul",
};

export const WORKING_MATERIALS = defineTable({
  name: "working-materials",
  title: t("Materials that machines work on", "Bahan yang diolah mesin"),
  origin: "Published tests; CEMA",
  keyColumns: 3,
  columns: [
    code("machine", "Machine", "Mesin"),
    words("material", "Material", "Bahan"),
    words("property", "Figure", "Besaran"),
    code("unit", "Unit", "Satuan"),
    figure("low", "Low", "Rendah"),
    figure("typical", "Typical", "Lazim"),
    figure("high", "High", "Tinggi"),
  ],
  rows: Object.entries<readonly (readonly [Text, Figures])[]>(MATERIALS_OF).flatMap(([machine, materials]) =>
    materials.flatMap(([material, figures]) =>
      (Object.entries(figures) as [WorkingFigure, Range][]).map(([name, [checked, low, typical = low, high = low]]) => {
        const [indonesian, , unit] = WORKING_FIGURES[name];
        return [machine, material, t(name, indonesian), unit, low, typical, high, checked] as const;
      }),
    ),
  ),
});
