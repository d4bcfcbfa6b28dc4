// The set of working drawings: the assembly, the numbered picture, the frame, and each part that must be made.
import { bodyOf, type BodyPart } from "../../body";
import { figureIn, blankText } from "../../body/blank-text";
import { asCircle, sum, type Point } from "../../body/outline";
import { short } from "../../body/sizes";
import { boxOfAll, dot, minus, pointIn, widthOf, type Solid } from "../../body/solids";
import { t, type Text } from "../../language";
import { inBoth } from "../../worksheets/model/patterns";
import { partText } from "../../worksheets/results/as-text";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { line, rowHeight, scaleFor, table, type Sheet } from "./paper";
import { needsDrawing, piecePage } from "./piece-page";
import { project } from "./projection";
import { extentFrom, viewFrom } from "./raster";
import { GENERAL, shaftPage } from "./shaft-page";
import { LIST_WIDTHS, listRow, sheetFrom, type DrawingOptions, type Page, type Setting } from "./title-block";
import { distinct, fromCorner, frontOf, picture, placed, shownOf, solidsIn, threeViews, TIER } from "./views";

const letter = (index: number): string =>
  (index < 26 ? "" : letter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));

function assembly(setting: Setting): Page {
  const { body, worksheet, say, language } = setting;
  const centres = body.stages
    .flatMap(({ centres: [a, b], axis }) =>
      Math.abs(dot(minus(a, b), axis)) < 0.01 ? figureIn(language, Math.hypot(...minus(a, b))) : [],
    )
    .join("; ");
  return {
    size: "A3",
    title: say(worksheet.title),
    notes: [
      t(`Mass about ${Math.round(body.mass)} kg.`, `Massa sekitar ${Math.round(body.mass)} kg.`),
      ...(centres
        ? [t(`Centre distances, from the motor on: ${centres}.`, `Jarak sumbu, mulai dari motor: ${centres}.`)]
        : []),
      t(
        "Check that the motor turns the rotor the right way before you fix it. Casings, guards and stays are not calculated.",
        "Periksa arah putaran rotor sebelum motor dipasang tetap. Rumah, pelindung dan penyangga tidak dihitung.",
      ),
      ...body.notes,
    ],
    draw: (room) => threeViews(setting, shownOf(body.parts, false), room),
  };
}

/** A list that is too long for one sheet goes on beside the same picture. */
function numbered(setting: Setting): Page[] {
  const { body, say } = setting;
  const lists = body.parts.reduce<string[][][]>((all, part) => {
    const longer = [...(all.at(-1) ?? []), listRow(setting, part)];
    return sum(longer.map((row) => rowHeight(row, LIST_WIDTHS))) < 228
      ? [...all.slice(0, -1), longer]
      : [...all, longer.slice(-1)];
  }, []);
  const notes = body.parts.flatMap(({ bought, id, number, notes: own }) =>
    bought || id === "torque-arm" ? own.map((note) => inBoth((language) => `${number}: ${note[language]}`)) : [],
  );
  return lists.map((list) => ({
    size: "A3",
    list,
    title: say(t("The parts of the machine", "Bagian-bagian mesin")),
    notes: [
      t(
        "The picture is not to scale. Guards and casings are drawn as if they were clear. A part that is hidden has no balloon.",
        "Gambar ini tidak berskala. Pelindung dan rumah digambar seolah tembus pandang. Komponen yang tertutup tidak diberi balon.",
      ),
      ...notes,
    ],
    draw: ({ beside }) => picture(shownOf(body.parts, true), beside),
  }));
}

const PIECE_HEADINGS = [
  t("No.", "No."),
  t("Count", "Jumlah"),
  t("Piece", "Potongan"),
  t("Cut size", "Ukuran potong"),
  t("Places along the shaft", "Letak sepanjang poros"),
];

/** A part that is welded from pieces, with their cut sizes and where they go. */
function weldment(setting: Setting, part: BodyPart, notes: readonly Text[], withPlaces: boolean): Page {
  const { say, language, body } = setting;
  const things = part.pieces.map((piece, i) => ({ solids: piece.copies.flat(), label: letter(i) }));
  const shaft = body.parts.find(({ id }) => id === "shaft")?.pieces[0]?.copies[0] ?? [];
  const axis = Math.abs(shaft[0]?.place.z[1] ?? 0) > 0.5 ? 1 : 2;
  const [way, [low, high]] = [Math.sign(shaft[0]?.place.z[axis] ?? 1), boxOfAll(shaft)[axis]];
  const placeOf = (copy: readonly Solid[]) =>
    way > 0 ? boxOfAll(copy)[axis][0] - low : high - boxOfAll(copy)[axis][1];
  const places = (copies: BodyPart["pieces"][number]["copies"]) => {
    const all = [
      ...new Set(
        copies
          .map(placeOf)
          .sort((a, b) => a - b)
          .map((each) => figureIn(language, each)),
      ),
    ];
    return (all.length > 16 ? [...all.slice(0, 12), "…", all.at(-1)] : all).join("; ");
  };
  const widths = withPlaces ? [10, 17, 34, 46, 40] : [10, 17, 40, 50];
  const rows = part.pieces.map(({ name, blank, copies }, i) =>
    [letter(i), String(copies.length), say(name), blankText(blank, language), places(copies)].slice(0, widths.length),
  );
  return {
    size: "A3",
    title: `${part.number} ${partText(part.name, language)}`,
    list: [listRow(setting, part)],
    notes: [
      GENERAL,
      ...notes,
      ...part.notes,
      ...(withPlaces
        ? [
            t(
              "A place is measured from the shaft's left end to the piece's left face.",
              "Letak diukur dari ujung kiri poros ke sisi kiri potongan.",
            ),
          ]
        : []),
    ],
    draw({ x, y }) {
      const left = x[1] - sum(widths);
      const list = table([left, y[1]], widths, [PIECE_HEADINGS.slice(0, widths.length).map(say), ...rows]);
      if (part.role === "frame") {
        const { scale, marks } = picture(things, { x: [x[0], left - 6], y });
        return { scale, marks: [...list.marks, ...marks] };
      }
      const { scale, marks } = threeViews(setting, things, { x: [x[0], left - 6], y });
      return {
        scale,
        marks: [...list.marks, ...marks, ...picture(things, { x: [left, x[1]], y: [y[0], list.end - 6] }).marks],
      };
    },
  };
}

/** The frame with its base plates, from the side that has the bearings, with every member's place and every hole's. */
function framePlan(setting: Setting, frame: BodyPart): Page {
  const { body, say } = setting;
  const plates = solidsIn({ pieces: body.parts.find(({ id }) => id === "mounts")?.pieces ?? [] });
  const tops = frame.pieces
    .flatMap(({ copies }) => copies)
    .filter(
      ([first]) =>
        first &&
        Math.abs(dot(first.place.origin, body.deck.z) - dot(body.deck.origin, body.deck.z)) < 13 &&
        Math.abs(dot(first.place.z, body.deck.z)) > 0.5,
    );
  const things = [{ solids: solidsIn(frame) }, { solids: plates }];
  const view = body.deck.z[1] > 0.5 ? viewFrom(frontOf(things), 90) : viewFrom(body.deck.z[2] > 0 ? 0 : 180, 0);
  const [left, foot] = extentFrom(
    view,
    things.flatMap(({ solids }) => solids),
  );
  const holes = tops.flatMap(
    ([top]) =>
      top?.loops.slice(1).flatMap((loop) => {
        const hole = asCircle(loop);
        return hole ? { diameter: hole.diameter, at: pointIn(top.place, ...hole.centre, 0) } : [];
      }) ?? [],
  );
  const boxes = [
    ...tops.map((copy) => copy.slice(0, 1)),
    ...plates.filter(({ loops }) => loops.length > 1).map((each) => [each]),
  ].map((solids) => extentFrom(view, solids));
  const along = (axis: 0 | 1, from: number, whole: number) =>
    distinct([
      whole,
      ...boxes
        .filter(
          (box, i) =>
            i >= tops.length ||
            (widthOf(box[axis]) < widthOf(box[axis === 0 ? 1 : 0]) && box[axis][1] - from < whole - 0.5),
        )
        .map((box) => box[axis][0] - from),
      ...holes.map(({ at }) => dot(at, axis === 0 ? view.x : view.y) - from),
    ]);
  const drills = [...new Set(holes.map(({ diameter }) => short(diameter)))].join(", ");
  return {
    size: "A3",
    title: `${frame.number} ${say(t("Frame: members and holes", "Rangka: letak batang dan lubang"))}`,
    list: [listRow(setting, frame)],
    notes: [
      GENERAL,
      t(
        "Each size runs to the left or the lower edge of a member or base plate, or to the centre of a hole. Weld the base plates on.",
        "Tiap ukuran menuju tepi kiri atau tepi bawah batang atau pelat dudukan, atau pusat lubang. Las pelat dudukan pada rangka.",
      ),
      ...(drills ? [t(`Holes in the members: Ø ${drills}.`, `Lubang pada batang: Ø ${drills}.`)] : []),
    ],
    draw({ x, y }) {
      const seen = project(things, view);
      const [xs, ys] = [along(0, left[0], seen.width), along(1, foot[0], seen.height)];
      const margin: Point = [12 + TIER * ys.length, 10 + TIER * xs.length];
      const scale = scaleFor([seen.width, seen.height], [widthOf(x) - margin[0], widthOf(y) - margin[1]]);
      const corner: Point = [
        (x[0] + margin[0] + x[1] - scale * seen.width) / 2,
        (y[0] + margin[1] + y[1] - scale * seen.height) / 2,
      ];
      const crosses = holes.flatMap(({ at }) => {
        const [a, b] = [
          corner[0] + scale * (dot(at, view.x) - left[0]),
          corner[1] + scale * (dot(at, view.y) - foot[0]),
        ];
        return [line("centre", [a, b + 3], [a, corner[1] - 1]), line("centre", [a + 3, b], [corner[0] - 1, b])];
      });
      return {
        scale,
        marks: [
          ...placed(seen, corner, scale, "outline"),
          ...crosses,
          ...fromCorner(setting, corner, 0, xs, scale),
          ...fromCorner(setting, corner, 1, ys, scale),
        ],
      };
    },
  };
}

function framePages(setting: Setting, frame: BodyPart): Page[] {
  const {
    beam_section: section,
    weld_leg: weld,
    frame_load: load,
    beam_length: span,
    bolt,
  } = setting.body.frame.values;
  const notes = [
    t(
      `Fillet welds of ${weld} mm, E6013, on both sides of every joint. Notch a member's top where it meets another's.`,
      `Las sudut ${weld} mm, E6013, pada kedua sisi tiap sambungan. Coak sayap atas batang yang bertemu batang lain.`,
    ),
    t(
      `${section} was chosen for ${load} N at the middle of ${span} mm. The bearings' bolts need class 8.8, ${bolt} at least.`,
      `${section} dipilih untuk ${load} N di tengah bentang ${span} mm. Baut bantalan perlu kelas 8.8, paling kecil ${bolt}.`,
    ),
  ];
  const views: Page = {
    size: "A3",
    title: `${frame.number} ${setting.say(frame.name)}`,
    list: [listRow(setting, frame)],
    notes,
    draw: (room) => threeViews(setting, shownOf([frame], false), room),
  };
  return [views, framePlan(setting, frame), weldment(setting, frame, [], false)];
}

const WELDED = t(
  "Join the pieces with fillet welds of 3 mm, or as thick as the thinner plate. Do not weld a hardened knife.",
  "Sambung potongan dengan las sudut 3 mm, atau setebal pelat yang lebih tipis. Jangan mengelas pisau yang dikeraskan.",
);

function partPages(setting: Setting, part: BodyPart): Page[] {
  const { pieces, role, number, id } = part;
  if (id === "frame") return framePages(setting, part);
  const isOne = pieces.length === 1;
  const own = pieces.flatMap((piece, i) => {
    if (piece.turning) return shaftPage(setting, part, piece.turning, piece.copies.length);
    return needsDrawing(piece) ? piecePage(setting, part, piece, `${number}${isOne ? "" : letter(i)}`) : [];
  });
  const isWelded = !isOne && role !== "frame" && role !== "shaft";
  return isWelded || ((role === "frame" || role === "shaft") && own.length < pieces.length)
    ? [weldment(setting, part, isWelded ? [WELDED] : [], role === "rotor" || role === "cover"), ...own]
    : own;
}

/** One sheet at a time, so that a pane can show how far it is. */
export function* sheetsOf(worksheet: Worksheet, options: DrawingOptions): Generator<Sheet> {
  const body = bodyOf(worksheet);
  const setting: Setting = { ...options, worksheet, body, say: (words) => words[options.language] };
  const made = body.parts
    .filter(({ bought }) => !bought)
    .sort((a, b) => Number(b.id === "frame") - Number(a.id === "frame"));
  const pages = [assembly(setting), ...numbered(setting), ...made.flatMap((part) => partPages(setting, part))];
  for (const [i, page] of pages.entries()) yield sheetFrom(setting, page, `${i + 1} / ${pages.length}`);
}
