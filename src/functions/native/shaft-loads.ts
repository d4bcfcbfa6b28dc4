// A loaded shaft in ordinary spreadsheet formulas, for workbooks that have no add-in.
//
// A formula cannot loop, so each function writes a small block of helper cells and reads its answer from there. All
// start from the block that `loaded` writes: one row for each load, and then one for each support's reaction. A row's
// effect at a place x is a Macaulay bracket, (x − start)ⁿ, which counts only while x lies past the start. SUMPRODUCT
// adds those up, so one formula gives the shear, the moment or the bend at any x. Lengths are in mm and forces in N.
import { SPAN_STEPS } from "../../mechanics/shaft/stiffness";
import { factorOf } from "../../units/units";
import { diagramUnits } from "../catalogue/shaft-statics";
import type { Arguments, At, Form, Forms, Writer } from "./form";

const count = (length: number) => Array.from({ length }, (_, i) => i);
/** The block's columns: whether the row is sound, where it starts and ends, then for each plane its point force and its intensity. */
const [SOUND, START, END, FORCES] = [0, 1, 2, 3];

/** Writes the block of loads. A line that is empty counts as nothing, and one that is half filled is an error. */
function loaded(to: Writer, { a, b, loads }: Arguments) {
  const rows = to.cells("loads");
  if (rows.some((cells) => cells.length > 4)) to.cannot();
  const size = rows.length + 2;
  const at = to.block(`loads ${a} ${b} ${loads}`, (cell) => {
    const given = rows.map(([x = '""', down = '""', across = '""', end = '""'], row) => {
      const none = (each: string) => `OR(${each}="", ${each}=0)`;
      const [empty, spread] = [
        `AND(${[x, down, across, end].map(none).join(", ")})`,
        `(${cell(row, END)}-${cell(row, START)})`,
      ];
      return [
        `IF(${empty}, 0, IF(AND(COUNT(${x}, ${down})=2, OR(${across}="", ISNUMBER(${across})), OR(${none(end)}, AND(ISNUMBER(${end}), ${end}>${x}))), 1, NA()))`,
        `IF(${cell(row, SOUND)}=1, ${x}, ${a})`,
        `IF(N(${end})=0, ${cell(row, START)}, ${end})`,
        ...[down, across].flatMap((force) => [
          `IF(${spread}=0, N(${force}), 0)`,
          `IF(${spread}=0, 0, N(${force})/${spread})`,
        ]),
      ];
    });
    const [starts, ends] = [START, END].map((column) => cell(0, column, rows.length));
    // Each reaction follows from the balance of moments about the other support.
    const held = [
      [a, b],
      [b, a],
    ].map(([here, other]) => [
      "0",
      `${here}`,
      `${here}`,
      ...[FORCES, FORCES + 2].flatMap((column) => [
        `-SUMPRODUCT((${cell(0, column, rows.length)}+${cell(0, column + 1, rows.length)}*(${ends}-${starts}))*(${other}-(${starts}+${ends})/2))/(${other}-${here})`,
        "0",
      ]),
    ]);
    return [...given, ...held];
  });
  to.require(`COUNT(${at(0, 0, size, 7)})=${7 * size}`, `ABS(${b}-${a})>=4.9999999`, `SUM(${at(0, SOUND, size)})>0`);
  const [starts, ends] = [START, END].map((column) => at(0, column, size));
  /** The loads left of x, integrated `order` times: 1 gives minus the moment, and 3 the bend. */
  const left = (x: string, plane: number, order: 1 | 3) => {
    const bracket = (from: string | undefined, power: number) =>
      `(${x}>${from})*(${x}-${from})${power > 1 ? `^${power}` : ""}`;
    const [force, intensity] = [0, 1].map((i) => at(0, FORCES + 2 * plane + i, size));
    return `SUMPRODUCT(${force}*${bracket(starts, order)}${order > 1 ? "/6" : ""}+${intensity}*(${bracket(starts, order + 1)}-${bracket(ends, order + 1)})/${order > 1 ? 24 : 2})`;
  };
  return { at, size, left, starts, ends, places: at(0, START, size, 2), key: `${a} ${b} ${loads}` };
}

const PLANES = [0, 1];
/** A block's cells turn an error into text, which MAX would pass over. */
const largest = (to: Writer, at: At, column: number, rows: number) => {
  to.require(`COUNT(${at(0, column, rows)})=${rows}`);
  return `MAX(${at(0, column, rows)})`;
};

const reactions: Form = (to, args) => {
  const { at, size } = loaded(to, args);
  return [size - 2, size - 1].map((row) => {
    const [down, across] = PLANES.map((plane) => at(row, FORCES + 2 * plane));
    return [`-${down}`, `-${across}`, `SQRT(${down}^2+${across}^2)`];
  });
};

/** Between two places each plane's moment is a parabola, so the resultant peaks at the middle root of a cubic. */
const maxMoment: Form = (to, args) => {
  const { size, left, places, key } = loaded(to, args);
  const rows = 2 * size;
  const at = to.block(`moment ${key}`, (cell) =>
    count(rows).map((row) => {
      const here = (column: number) => cell(row, column);
      const next = (column: number) => cell(Math.min(row + 1, rows - 1), column);
      const [rv, rh, pv, ph, qv, qh, B, P, Q, s] = count(10).map((i) => here(i + 1));
      // With s running from 0 to 1 between two places, a plane's moment is p·s² + q·s + r. The square of the resultant
      // has its slope zero where c3·s³ + … + c1·s + c0 = 0. B, P and Q reduce that cubic, and the cosine form solves it.
      const [c3, c1, c0] = [
        `(2*(${pv}^2+${ph}^2))`,
        `(${qv}^2+${qh}^2+2*(${pv}*${rv}+${ph}*${rh}))`,
        `(${qv}*${rv}+${qh}*${rh})`,
      ];
      return [
        `SMALL(${places}, ${row + 1})`,
        ...PLANES.map((plane) => left(here(0), plane, 1)),
        ...PLANES.map(
          (plane) => `2*(${here(1 + plane)}+${next(1 + plane)})-4*${left(`((${here(0)}+${next(0)})/2)`, plane, 1)}`,
        ),
        ...PLANES.map((plane) => `${next(1 + plane)}-${here(1 + plane)}-${here(3 + plane)}`),
        `(${pv}*${qv}+${ph}*${qh})/${c3}`,
        `${B}^2-${c1}/${c3}/3`,
        `${B}^3-${B}*${c1}/${c3}/2+${c0}/${c3}/2`,
        `IFERROR(MAX(0, MIN(1, 2*SQRT(${P})*COS((ACOS(MAX(-1, MIN(1, -${Q}/${P}^1.5)))-2*PI())/3)-${B})), 0)`,
        `MAX(SQRT(${rv}^2+${rh}^2), SQRT(((${pv}*${s}+${qv})*${s}+${rv})^2+((${ph}*${s}+${qh})*${s}+${rh})^2))`,
      ];
    }),
  );
  return `${largest(to, at, 11, rows)}/1000`;
};

/** Integrates the moment twice, then takes off the straight line through both supports, where the shaft cannot sag. */
const maxDeflection: Form = (to, args) => {
  const { a, b, diameter, modulus, bore } = args;
  const { left, places, key } = loaded(to, args);
  const stations = [
    ...count(SPAN_STEPS + 1).map((i) => `${a}+(${b}-${a})*${i}/${SPAN_STEPS}`),
    `MIN(${places})`,
    `MAX(${places})`,
  ];
  const at = to.block(`deflection ${key}`, (cell) =>
    stations.map((x, row) => {
      const sag = (column: number) =>
        `(${cell(row, column)}-${cell(0, column)}-(${cell(SPAN_STEPS, column)}-${cell(0, column)})*(${cell(row, 0)}-${a})/(${b}-${a}))`;
      return [x, ...PLANES.map((plane) => left(cell(row, 0), plane, 3)), `SQRT(${sag(1)}^2+${sag(2)}^2)`];
    }),
  );
  to.require(`${bore}<${diameter}`);
  return `64*${largest(to, at, 3, stations.length)}/(PI()*${modulus}*(${diameter}^4-${bore}^4))`;
};

const EVEN_STEPS = 21;

/** Even steps, and both sides of each load and support. The rows differ from the function's, so it suits charts alone. */
const diagram: Form = (to, args) => {
  if (args.step) to.cannot();
  const { at, size, left, starts, ends, places, key } = loaded(to, args);
  const [moment, length] = [args.unit ? to.word("unit") : "N·m", args.x_unit ? to.word("x_unit") : "mm"];
  const { force } = diagramUnits(moment);
  const sizes = [factorOf("length", length) * 1000, factorOf("force", force), factorOf("torque", moment) * 1000];
  const along = (share: string) => `MIN(${places})+(MAX(${places})-MIN(${places}))*${share}`;
  // The lines of the loads' table that are not in use give more steps.
  const ofLoad = (row: number, column: number, i: number) =>
    row < size - 2
      ? `IF(${at(row, SOUND)}=1, ${at(row, column)}, ${along(`${i + 0.3}/${2 * size}`)})`
      : at(row, column);
  const xs = [
    ...count(EVEN_STEPS + 1).map((i) => along(`${i}/${EVEN_STEPS}`)),
    ...count(2 * size).map((i) => ofLoad(i % size, i < size ? START : END, i)),
  ];
  const sorted = to.block(`diagram ${key}`, (cell) =>
    xs.map((x, row) => [
      x,
      `SMALL(${cell(0, 0, xs.length)}, ${row + 1})`,
      ...PLANES.map((plane) => left(cell(row, 1), plane, 1)),
    ]),
  );
  const rows = xs.map((_, row) => {
    const x = sorted(row, 1);
    const cut =
      row + 1 < xs.length ? `(${x}+IF(${sorted(row + 1, 1)}-${x}<0.000001, -0.000001, 0.000001))` : `(${x}+0.000001)`;
    const shear = (plane: number) =>
      `-SUMPRODUCT(${at(0, FORCES + 2 * plane, size)}*(${cut}>${starts})+${at(0, FORCES + 2 * plane + 1, size)}*((${x}>${starts})*(${x}-${starts})-(${x}>${ends})*(${x}-${ends})))`;
    const moments = PLANES.map((plane) => sorted(row, 2 + plane));
    return [
      `${x}/${sizes[0]}`,
      ...PLANES.map((plane) => `ROUND(${shear(plane)}/${sizes[1]}, 8)`),
      ...[...moments.map((each) => `-${each}`), `SQRT(${moments[0]}^2+${moments[1]}^2)`].map(
        (each) => `ROUND(${each}/${sizes[2]}, 8)`,
      ),
    ];
  });
  return [Array<string>(6).fill('""'), ...rows];
};

const SLICES = 6;
/** Covers the coarser lumping of the shaft's own mass. */
const SAFE_SIDE = 0.997;

/**
 * The shaft is cut into slices, each lumped at its two Gauss points, and the rotors are point masses. The block holds
 * the matrix √mᵢ·√mⱼ·δᵢⱼ, where δᵢⱼ is the sag at i under a unit force at j. Its largest eigenvalue is 1/ω².
 * The sum of the 16th powers of the eigenvalues is a matrix's trace, and its 16th root lies just above the largest.
 * So the speed comes out a little low, with no iteration.
 */
const criticalSpeed: Form = (to, { a, b, weights, sections, modulus, density }) => {
  const [[from, end, diameter, bore = "0"] = [], ...steps] = to.cells("sections");
  if (steps.length > 0 || !diameter || !density) to.cannot();
  const lump = `${density}*PI()*(${diameter}^2-${bore}^2)*(${end}-${from})/${8e9 * SLICES}`;
  const masses = [
    ...to
      .cells("weights")
      .map(([x = '""', weight = '""']) => [
        `IF(AND(N(${x})=0, N(${weight})=0), ${a}, IF(AND(COUNT(${x}, ${weight})=2, ${x}>=${from}-0.000001, ${x}<=${end}+0.000001), ${x}, NA()))`,
        `IF(${weight}="", 0, SQRT(${weight}/9.80665))`,
      ]),
    ...count(2 * SLICES).map((i) => [
      `${from}+(${end}-${from})*${(Math.floor(i / 2) + 0.5 + (i % 2 ? 1 : -1) / Math.sqrt(12)) / SLICES}`,
      `SQRT(${lump})`,
    ]),
  ];
  const size = masses.length;
  const at = to.block(`whirl ${a} ${b} ${weights} ${sections} ${density}`, (cell) =>
    masses.map((mass, i) => {
      const [x, share] = [cell(i, 0), cell(i, 2)];
      const bend = (place: string | undefined) =>
        `MAX(${place}-${x}, 0)^3-(1-${share})*MAX(${place}-${a}, 0)^3-${share}*MAX(${place}-${b}, 0)^3`;
      const influence = (j: number) =>
        `${cell(i, 1)}*${cell(j, 1)}*(MAX(${x}-${cell(j, 0)}, 0)^3-(1-${cell(j, 2)})*${cell(i, 3)}-${cell(j, 2)}*${cell(i, 4)}-(1-${share})*${cell(j, 5)}-${share}*${cell(j, 6)})/6`;
      return [
        ...mass,
        `(${x}-${a})/(${b}-${a})`,
        `MAX(${x}-${a}, 0)^3`,
        `MAX(${x}-${b}, 0)^3`,
        bend(a),
        bend(b),
        ...count(size).map((j) => (j < i ? cell(j, 7 + i) : influence(j))),
      ];
    }),
  );
  const matrix = at(0, 7, size, size);
  const squared = (of: string) => `MMULT(${of}, ${of})`;
  to.require(`COUNT(${matrix})=${size * size}`, `ABS(${b}-${a})>=4.9999999`, `${bore}<${diameter}`);
  const flexible = to.step("trace", `SUMPRODUCT(${squared(squared(squared(matrix)))}^2)^(1/16)`);
  return `${SAFE_SIDE}*30/PI()*SQRT(1000*${modulus}*PI()*(${diameter}^4-${bore}^4)/(64*${flexible}))`;
};

export const SHAFT_LOAD_FORMS: Forms = {
  SHAFT_REACTIONS: reactions,
  SHAFT_MAX_MOMENT: maxMoment,
  SHAFT_MAX_DEFLECTION: maxDeflection,
  SHAFT_DIAGRAM: diagram,
  SHAFT_CRITICAL_SPEED: criticalSpeed,
};
