import { t, type Language, type Text } from "../../../language";
import { area } from "../../../spreadsheet/address";
import type { Entry, PlanCell, SheetPlan, Style } from "../../../spreadsheet/plan";

interface Example {
  readonly title: Text;
  readonly inputs: readonly (readonly [label: Text, value: string | number])[];
  readonly result: readonly [label: Text, functionName: string, unit: string, numberFormat: string];
}

const EXAMPLES: readonly Example[] = [
  {
    title: t("V-belt", "Sabuk-V"),
    inputs: [
      [t("Small pulley", "Puli kecil"), "4 in"],
      [t("Large pulley", "Puli besar"), "10 in"],
      [t("Centre distance", "Jarak sumbu"), "420 mm"],
    ],
    result: [t("Belt length", "Panjang sabuk"), "VBELT_LENGTH", "mm", "0.0"],
  },
  {
    title: t("Shaft", "Poros"),
    inputs: [
      [t("Bending moment", "Momen lentur"), "230 N.m"],
      [t("Torque", "Torsi"), "4700 kgf.mm"],
      [t("Material, or yield strength", "Bahan, atau kekuatan luluh"), "S45C"],
      [t("Safety factor", "Faktor keamanan"), 2],
    ],
    result: [t("Smallest diameter", "Diameter minimum"), "SHAFT_DIAMETER", "mm", "0.00"],
  },
  {
    title: t("Bearing", "Bantalan"),
    inputs: [
      [t("Dynamic load rating", "Kapasitas beban dinamis"), "12.8 kN"],
      [t("Equivalent load", "Beban ekuivalen"), "150 kgf"],
      [t("Speed", "Putaran"), "360 rpm"],
    ],
    result: [t("Rating life", "Umur nominal"), "BEARING_L10H", "h", "0"],
  },
  {
    title: t("Screw conveyor", "Konveyor ulir"),
    inputs: [
      [t("Screw diameter", "Diameter ulir"), "0.3 m"],
      [t("Pitch", "Kisar"), "240 mm"],
      [t("Speed", "Putaran"), "45 rpm"],
      [t("Bulk density", "Massa jenis curah"), "1600 kg/m3"],
      [t("Fill", "Faktor pengisian"), 0.25],
    ],
    result: [t("Capacity", "Kapasitas"), "SCREW_CAPACITY", "t/h", "0.00"],
  },
];

const TITLE = t("Change an input, in any unit", "Ubah sel masukan, dengan satuan apa pun");
const HINT = t(
  "Or type a formula, such as =VBELT_LENGTH(100, 250, 500). The pane finds parts and adds whole worksheets.",
  "Atau ketik rumus, misalnya =VBELT_LENGTH(100, 250, 500). Panel mencari komponen dan menambah lembar hitung.",
);

const HEADING: Style = { bold: true, color: "#FFFFFF", fill: "#17507F" };
const INPUT: Style = { fill: "#FFF8DC", align: "right", border: "box" };
const BOLD: Style = { bold: true };
const NOTE: Style = { color: "#616161" };

/** The sheet that a first visit opens on. */
export function welcomeSheet(language: Language): SheetPlan {
  const cells: PlanCell[] = [];
  let row = 0;
  const addRow = (...line: (readonly [Entry, Style?])[]) => {
    cells.push(...line.map(([entry, style], column) => ({ row, column, entry, style })));
    row++;
  };
  addRow([TITLE[language], { bold: true, size: 14 }]);
  addRow([HINT[language], NOTE]);
  for (const { title, inputs, result } of EXAMPLES) {
    const [label, functionName, unit, numberFormat] = result;
    addRow();
    addRow([title[language], HEADING], [null, HEADING], [null, HEADING]);
    const formula = `=${functionName}(${inputs.map((_, index) => `B${row + index + 1}`).join(", ")})`;
    for (const [name, value] of inputs) addRow([name[language]], [value, INPUT]);
    addRow([label[language], BOLD], [{ formula }, { ...BOLD, numberFormat }], [unit], [formula, NOTE]);
  }
  return {
    name: t("Start", "Mulai")[language],
    cells,
    columns: [{ width: 200 }, { width: 110 }, { width: 50 }, { width: 320 }],
    rows: [{ row: 0, height: 32 }],
    merges: [],
    frozenRows: 0,
    names: [],
    dropDowns: [],
    highlights: [],
    charts: [],
    printArea: area(0, 0, row, 4),
  };
}
