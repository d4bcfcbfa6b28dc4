import type { Language } from "../../language";
import { shaftDiagram } from "../../mechanics/shaft/diagram";
import { fromSI } from "../../units/units";
import type { LoadedShaft } from "../../worksheets";
import { chartTitles, PLANE_NAMES } from "../../worksheets/results/diagram-words";

export interface Diagram {
  readonly title: string;
  readonly xTitle: string;
  readonly series: readonly {
    readonly name: string;
    readonly plane: keyof typeof PLANE_NAMES;
    readonly points: readonly { x: number; y: number }[];
  }[];
}

/** The moment table, in the sheet's units. */
export const diagramTable = ({ a, b, loads, units }: LoadedShaft): number[][] =>
  shaftDiagram(a, b, loads).map(({ x, shear, moment }) => [
    fromSI(x, "length", units.length),
    ...[shear.vertical, shear.horizontal].map((value) => fromSI(value, "force", units.force)),
    ...[moment.vertical, moment.horizontal, moment.resultant].map((value) => fromSI(value, "torque", units.moment)),
  ]);

export const planesOf = ({ loads }: LoadedShaft): ("vertical" | "horizontal")[] =>
  loads.some(({ horizontal, couple }) => horizontal || couple?.horizontal) ? ["vertical", "horizontal"] : ["vertical"];

/** Shear and moment. A shaft that is loaded in one plane gets one curve each. */
export function diagramsOf(shaft: LoadedShaft, language: Language): [shear: Diagram, moment: Diagram] {
  const table = diagramTable(shaft);
  const bothPlanes = planesOf(shaft).length > 1;
  const curves = (first: number, planes: readonly (keyof typeof PLANE_NAMES)[]) =>
    planes.slice(0, bothPlanes ? undefined : 1).map((plane, i) => ({
      plane,
      name: PLANE_NAMES[plane][language],
      points: table.map((row) => ({ x: row[0] ?? 0, y: row[first + i] ?? 0 })),
    }));
  const titles = chartTitles(shaft.units, language);
  const xTitle = `x (${shaft.units.length})`;
  return [
    { title: titles.shear, xTitle, series: curves(1, ["vertical", "horizontal"]) },
    { title: titles.moment, xTitle, series: curves(3, ["vertical", "horizontal", "resultant"]) },
  ];
}
