// One piece's outline, with a table of its corners and holes. The DXF's outlines are closed, for a laser cutter.
import type { BodyPart, Piece } from "../../body";
import { figureIn, blankText } from "../../body/blank-text";
import { asCircle, distanceTo, edgesOf, extentOf, polar, times, type Loop, type Point } from "../../body/outline";
import { middleOf, widthOf } from "../../body/solids";
import { t, type Text } from "../../language";
import { inBoth } from "../../worksheets/model/patterns";
import { centred, closed, line, scaleFor, table, type Mark } from "./paper";
import { GENERAL, limitsOf } from "./shaft-page";
import { listRow, type Page, type Setting } from "./title-block";
import { fromCorner, leaderOf } from "./views";

const isRectangle = (loop: Loop) =>
  loop.length === 4 && edgesOf(loop).every(({ from, to, arc }) => !arc && (from[0] === to[0] || from[1] === to[1]));

/** A plain rectangle, bar or rolled ring is fully told by its cut size. */
export function needsDrawing({ blank, copies, operations }: Piece): boolean {
  const solid = copies[0]?.[0];
  if (!solid || solid.twist) return false;
  if (blank.form !== "plate") return blank.form === "bar" && operations.length > 0;
  return blank.bent
    ? solid.loops.length === 1 && solid.loops[0].length > 4
    : solid.loops.length > 1 || !isRectangle(solid.loops[0]);
}

const MOST_ROWS = 24;
const CORNERS = t(
  "R is the radius of the edge from that corner to the next. X and Y are measured from the mark 0.",
  "R adalah jari-jari tepi dari sudut itu ke sudut berikutnya. X dan Y diukur dari tanda 0.",
);

function hubNotes(setting: Setting, { operations }: Piece): Text[] {
  return operations.flatMap((each) => {
    if (each.kind === "turning")
      return t(`Bore Ø ${limitsOf(setting, each.to, "H7")}, N7.`, `Lubang Ø ${limitsOf(setting, each.to, "H7")}, N7.`);
    const depth = each.kind === "keyway" && figureIn(setting.language, each.depth);
    return each.kind === "keyway"
      ? t(
          `Keyway ${limitsOf(setting, each.width, "JS9")} wide and ${depth} deep. Tap M8 over it for a set screw.`,
          `Alur pasak selebar ${limitsOf(setting, each.width, "JS9")}, dalam ${depth}. Tap M8 di atasnya untuk baut tanam.`,
        )
      : [];
  });
}

export function piecePage(setting: Setting, part: BodyPart, piece: Piece, label: string): Page {
  const { say, language } = setting;
  const { blank, copies, name } = piece;
  const [outline = [], ...holes] = copies[0]?.[0]?.loops ?? [];
  const [across, up] = extentOf(outline);
  const [disc, isBent] = [asCircle(outline), blank.form === "plate" && blank.bent];
  const datum: Point = disc?.centre ?? [across[0], up[0]];
  const figure = (value: number) => figureIn(language, value);
  const row = (mark: string, [x, y]: Point, what: string) => ({
    mark,
    at: [x, y] as const,
    cells: [mark, figure(x - datum[0]), figure(y - datum[1]), what],
  });
  // A folded plate has two faces, and one of them tells its shape.
  const edges = disc || isRectangle(outline) ? [] : edgesOf(outline).slice(0, isBent ? outline.length / 2 : undefined);
  const corners = edges.map(({ from, arc }, i) => row(String(i + 1), from, arc ? `R ${figure(arc.radius)}` : ""));
  const openings = (blank.form === "bar" ? [] : holes).map((loop, i) => {
    const [round, [x, y]] = [asCircle(loop), extentOf(loop)];
    const isSlot = loop.some(([, , bulge]) => bulge);
    const what = round
      ? `Ø ${figure(round.diameter)}`
      : loop.length === 6
        ? `${say(t("Hexagon", "Segi enam"))} ${figure(widthOf(y))}`
        : `${isSlot ? "Slot " : ""}${figure(widthOf(x))} × ${figure(widthOf(y))}`;
    return row(`H${i + 1}`, [middleOf(x), middleOf(y)], what);
  });
  const rows = [...corners, ...openings].slice(0, MOST_ROWS);
  const more =
    corners.length + openings.length > MOST_ROWS
      ? [t("Take the other holes from the DXF file.", "Ambil lubang lainnya dari berkas DXF.")]
      : [];
  return {
    size: "A4",
    title: `${label} ${say(name)}`,
    list: [
      [
        label,
        ...listRow(setting, {
          ...part,
          name,
          count: copies.length,
          sizes: inBoth((each) => blankText(blank, each)),
        }).slice(1),
      ],
    ],
    notes: [
      GENERAL,
      ...(rows.length > 0 ? [CORNERS] : []),
      ...hubNotes(setting, piece),
      ...(part.pieces.length === 1 ? part.notes : []),
      ...more,
    ],
    draw({ x, y }) {
      const legend = table(
        [x[1] - 76, y[1]],
        [10, 17, 17, 32],
        rows.length > 0 ? [["", "X", "Y", ""], ...rows.map(({ cells }) => cells)] : [],
      );
      const room: Point = [widthOf(x) - (rows.length > 0 ? 108 : 30), widthOf(y) - 26];
      const scale = scaleFor([widthOf(across), widthOf(up)], room);
      const corner: Point = [
        x[0] + 20 + (room[0] - scale * widthOf(across)) / 2,
        y[0] + 18 + (room[1] - scale * widthOf(up)) / 2,
      ];
      const on = ([a, b]: Point): Point => [corner[0] + scale * (a - across[0]), corner[1] + scale * (b - up[0])];
      const [[zeroX, zeroY], taken] = [on(datum), [] as Point[]];
      const loops = [outline, ...holes].map((loop): Loop => loop.map(([a, b, bulge]) => [...on([a, b]), bulge]));
      const near = loops.flatMap(edgesOf);
      /** The nearest spot that is clear of every line and label. */
      function labelled(text: string, [a, b]: Point): Mark[] {
        const spots = [4.5, 7, 10, 14].flatMap((reach) =>
          times(8, (i): Point => [
            a + polar(reach, ((i + 0.5) * Math.PI) / 4)[0],
            b + polar(reach, ((i + 0.5) * Math.PI) / 4)[1],
          ]),
        );
        const isClear = ([p, q]: Point) =>
          Math.abs(distanceTo(near, p, q)) > 1.6 + 0.7 * text.length &&
          p > corner[0] - 4.5 &&
          q > corner[1] - 3.5 &&
          taken.every((each) => Math.hypot(each[0] - p, each[1] - q) > 5.5);
        const spot = spots.find(isClear) ?? [a + 4, b + 4];
        taken.push(spot);
        return [centred(text, spot), line("thin", ...leaderOf({ label: text, at: spot, to: [a, b] }, 2.6))];
      }
      const marks = [
        ...loops.map((loop) => closed("outline", loop)),
        ...(rows.length > 0
          ? [
              line("centre", [zeroX - 3, zeroY], [zeroX + 3, zeroY]),
              line("centre", [zeroX, zeroY - 3], [zeroX, zeroY + 3]),
              ...labelled("0", [zeroX, zeroY]),
            ]
          : []),
        ...rows.flatMap(({ mark, at }) => labelled(mark, on(at))),
        ...fromCorner(setting, [corner[0], corner[1] - 3], 0, [widthOf(across)], scale, disc ? "Ø " : ""),
        ...(disc ? [] : fromCorner(setting, [corner[0] - 3, corner[1]], 1, [widthOf(up)], scale)),
      ];
      return { scale, marks: [...legend.marks, ...marks] };
    },
  };
}
