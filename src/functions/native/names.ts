// The names that a portable file knows. Any other that is typed in the sheet when the file is made joins them.
import { allBearings } from "../../mechanics/bearing/catalogue";
import { listedSections } from "../../mechanics/frame/section-name";
import { materialName } from "../../mechanics/materials";
import type { Text } from "../../language";
import { BEARING_SERVICE_FACTORS } from "../../tables/data/bearing-factors";
import { BOLT_CLASSES, THREADS } from "../../tables/data/bolts";
import { BULK_MATERIALS } from "../../tables/data/bulk-materials";
import { CHAIN_SERVICE_FACTORS, CHAINS } from "../../tables/data/chains";
import { COUPLINGS } from "../../tables/data/couplings";
import { FLUIDS } from "../../tables/data/fluids";
import { COLUMN_ENDS } from "../../tables/data/frame-sections";
import { GEAR_MATERIALS } from "../../tables/data/gears";
import { CUT_STRENGTHS, FLYWHEEL_FLUCTUATIONS, IMPELLERS } from "../../tables/data/machine-loads";
import { MATERIALS } from "../../tables/data/materials";
import { FITTING_COEFFICIENTS, PIPE_ROUGHNESSES } from "../../tables/data/pipes";
import { ENGINES } from "../../tables/data/prime-movers";
import { REDUCER_INPUTS, WP_REDUCERS } from "../../tables/data/reducers";
import { SCREW_FILLS, SCREW_RESISTANCES } from "../../tables/data/screws";
import { SHAFT_NOTCHES } from "../../tables/data/shafts";
import { VBELT_LENGTHS } from "../../tables/data/vbelt-lengths";
import { VBELT_SECTIONS, VBELT_SERVICE_FACTORS } from "../../tables/data/vbelts";
import { ELECTRODES } from "../../tables/data/welds";
import { bothLanguages } from "../../tables/names";
import type { Table } from "../../tables/table";
import { WORKING_MATERIALS } from "../../tables/data/working-materials";

export interface Names {
  readonly id: string;
  readonly all: () => readonly string[];
}

/** The first column, in both languages. */
const of = (...tables: Table[]): Names => ({
  id: tables[0]?.name ?? "",
  all: () =>
    tables
      .flatMap(({ rows }) => rows.map(({ cells: [first] }) => first))
      .flatMap((name) =>
        typeof name === "object" && name !== null ? bothLanguages(name satisfies Text) : String(name),
      ),
});

const materials: Names = { id: "materials", all: () => MATERIALS.rows.map(materialName) };
const belts: Names = { id: "belts", all: () => VBELT_LENGTHS.rows.map(({ designation }) => designation) };
const sections: Names = {
  id: "sections",
  all: () => (["angle", "channel", "hollow"] as const).flatMap(listedSections).map(({ name }) => name),
};
const resisting: Names = {
  id: "resisting",
  all: () =>
    of(SCREW_RESISTANCES)
      .all()
      .flatMap((list) => list.split(", ")),
};

/** By "FUNCTION.argument", by "FIRST_WORD.argument", or by the argument alone. */
const NAMES: Readonly<Record<string, Names>> = {
  designation: { id: "bearings", all: () => allBearings().map(({ name }) => name) },
  section: of(VBELT_SECTIONS),
  chain: of(CHAINS),
  coupling: of(COUPLINGS),
  reducer: of(REDUCER_INPUTS, WP_REDUCERS),
  engine: of(ENGINES),
  fluid: of(FLUIDS),
  fitting: of(FITTING_COEFFICIENTS),
  feature: of(SHAFT_NOTCHES),
  shock: of(CHAIN_SERVICE_FACTORS),
  material_class: of(SCREW_FILLS),
  machine: of(FLYWHEEL_FLUCTUATIONS),
  impeller: of(IMPELLERS),
  electrode: of(ELECTRODES),
  "COLUMN_FACTOR.ends": of(COLUMN_ENDS),
  "MATERIAL.material": materials,
  "SHAFT_ENDURANCE_LIMIT.tensile": materials,
  "BULK.material": of(BULK_MATERIALS),
  "SCREW_MATERIAL.material": of(BULK_MATERIALS),
  "SCREW_RESISTANCE.material": resisting,
  "PIPE.material": of(PIPE_ROUGHNESSES),
  "CUT_STRENGTH.material": of(CUT_STRENGTHS),
  "WORKING_MATERIAL.material": {
    id: "worked",
    all: () => [...new Set(WORKING_MATERIALS.rows.map(({ material }) => material.en))],
  },
  "GEAR.material": of(GEAR_MATERIALS),
  "GEAR.mate": of(GEAR_MATERIALS),
  "VBELT_SERVICE_FACTOR.load": of(VBELT_SERVICE_FACTORS),
  "BEARING_SERVICE_FACTOR.load": of(BEARING_SERVICE_FACTORS),
  "VBELT_STANDARD_LENGTH.length": belts,
  "VBELT_PITCH_LENGTH.length": belts,
  "SECTION.section": sections,
  "BEAM.section": sections,
  "COLUMN.section": sections,
  "BOLT_PROPERTY.class": of(BOLT_CLASSES),
  "BOLT_STRESS.size": of(THREADS),
};

export const namesFor = (name: string, argument: string): Names | undefined =>
  NAMES[`${name}.${argument}`] ?? NAMES[`${name.split("_")[0]}.${argument}`] ?? NAMES[argument];
