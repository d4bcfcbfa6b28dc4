// From "besi siku 40x40x4" or "flat 2x0.375 in" to a section.
import { notFound, refuse } from "../../refusal";
import { cite } from "../../tables/citations";
import { ANGLES, CHANNELS, HOLLOWS } from "../../tables/data/frame-sections";
import { about } from "../../tables/search";
import { coreWords } from "../../tables/sentence";
import type { RowOf } from "../../tables/table";
import { MM } from "../../units/constants";
import { figure } from "../../units/format";
import { splitQuantity } from "../../units/read-quantity";
import { remembered } from "../../units/remembered";
import { factorOf } from "../../units/units";
import { angleSection, channelSection, flatSection, hollowSection, roundSection, type FrameSection } from "./section";

interface Shape {
  readonly words: string;
  readonly example: string;
  /** How many dimensions it may have. */
  readonly counts: readonly number[];
  readonly make: (...sizes: number[]) => FrameSection;
}

const largerFirst = (one: number, other: number) => [Math.max(one, other), Math.min(one, other)] as const;

function angle(leg: number, second: number, thickness?: number): FrameSection {
  if (thickness !== undefined && !about(leg, second))
    notFound(
      "only angles with equal legs are known; take its figures from the maker's table",
      "hanya siku sama kaki yang dikenal; ambil angkanya dari tabel pabrik",
    );
  return angleSection(leg, thickness ?? second);
}

/** A tube may be round or not, so "tube 50x20" is more likely a hollow section without its wall than a thick pipe. */
function tube(outer: number, second: number, wall?: number): FrameSection {
  if (wall !== undefined) return hollowSection(...largerFirst(outer, second), wall);
  if (4 * second > outer)
    refuse(
      'give its wall too, like "tube 40x20x2"; or call it a pipe if it is round',
      'isikan juga tebal dindingnya, seperti "tube 40x20x2"; atau sebut pipa jika bulat',
    );
  return roundSection(outer, second);
}

const SHAPES: readonly Shape[] = [
  { words: "l siku angle sikul equalangle", example: "L 40x40x4", counts: [2, 3], make: angle },
  {
    words: "unp upn u kanalu kanal kanalunp channel uchannel",
    example: "UNP 80",
    counts: [1, 2, 3, 4],
    make: (h, b?: number, ...walls) =>
      b === undefined ? channelSection(h) : channelSection(...largerFirst(h, b), ...walls),
  },
  {
    words:
      "hollow holo holow hollo pipakotak shs rhs squaretube squaretubing rectangulartube rectangulartubing boxtube box",
    example: "hollow 40x40x2",
    counts: [3],
    make: (h, b, t) => hollowSection(...largerFirst(h, b), t),
  },
  {
    words: "pipe pipa chs pipabulat roundpipe roundtube roundtubing",
    example: "pipe 48.3x3.2",
    counts: [2],
    make: roundSection,
  },
  { words: "tube tubing tabung", example: "tube 44.5x2.5", counts: [2, 3], make: tube },
  { words: "round bulat as asbulat", example: "round 20", counts: [1], make: roundSection },
  {
    words: "flat plat pelat strip platstrip pelatstrip",
    example: "flat 50x5",
    counts: [2],
    make: (h, b) => flatSection(...largerFirst(h, b)),
  },
  { words: "square nako", example: "square 20", counts: [1, 2], make: (h, b = h) => flatSection(...largerFirst(h, b)) },
];

/** A dimension without a unit has that of the next one that does; at the end, mm. */
function dimensionsIn(text: string): number[] | undefined {
  let unit = "mm";
  const sizes = text
    .split(/[x×*]/i)
    .reverse()
    .map((part) => {
      const typed = splitQuantity(part.replace(/^[\s-]+|[\s-]+$/g, ""));
      unit = typed?.unit || unit;
      return typed ? typed.number * factorOf("length", unit) : NaN;
    });
  return sizes.every((size) => size > 0) ? sizes.reverse() : undefined;
}

const readSection = remembered((name): FrameSection => {
  const [, before = "", numbers = ""] = /^(\D*)(.*)$/s.exec(name) ?? [];
  const word = coreWords(before, "sections").join("").replace(/[ø⌀]/g, "");
  if (/^(cnp|c|kanalc|kanalcnp)$/.test(word))
    notFound(
      "a CNP is a thin lipped channel, which is not listed and is far weaker than a UNP; take its figures from the maker's table",
      "CNP adalah kanal tipis berbibir, yang tidak terdaftar dan jauh lebih lemah daripada UNP; ambil angkanya dari tabel pabrik",
    );
  const shape = SHAPES.find(({ words }) => words.split(" ").includes(word.replace(/^besi/, "")));
  if (!shape) {
    const examples = SHAPES.map(({ example }) => `"${example}"`).join(", ");
    return (word ? notFound : refuse)(
      `it names no known shape; write it like ${examples}`,
      `bentuknya tidak dikenal; tulis seperti ${examples}`,
    );
  }
  // In "round .5 in" the point belongs to the number.
  const sizes = dimensionsIn((/\s\.$/.test(before) ? "." : "") + numbers);
  if (!sizes || !shape.counts.includes(sizes.length))
    refuse(
      `give its measured dimensions, like "${shape.example}"; a nominal size will not do`,
      `isikan ukuran sebenarnya, seperti "${shape.example}"; ukuran nominal tidak cukup`,
    );
  if (Math.max(...sizes) < MM || Math.max(...sizes) > 5 || Math.min(...sizes) < 0.01 * MM)
    refuse(
      `its dimensions must be in mm, like "${shape.example}"`,
      `ukurannya harus dalam mm, seperti "${shape.example}"`,
    );
  return shape.make(...sizes);
});

export function findFrameSection(name: string): FrameSection {
  const section = readSection(name);
  if (section.row) cite(section.row);
  return section;
}

export interface NamedSection {
  readonly name: string;
  readonly section: FrameSection;
}

const written = (word: string, ...sizes: number[]) => `${word} ${sizes.map((size) => figure(size / MM)).join("x")}`;

export const angleName = ({ b, t }: RowOf<typeof ANGLES>): string => written("L", b, b, t);
export const channelName = ({ h, b, web }: RowOf<typeof CHANNELS>): string => written("UNP", h, b, web);
export const hollowName = ({ h, b, t }: RowOf<typeof HOLLOWS>): string => written("hollow", h, b, t);

export function listedSections(family: "angle" | "channel" | "hollow"): NamedSection[] {
  if (family === "angle")
    return ANGLES.rows.map((row) => ({ name: angleName(row), section: angleSection(row.b, row.t) }));
  if (family === "channel")
    return CHANNELS.rows.map((row) => ({ name: channelName(row), section: channelSection(row.h, row.b, row.web) }));
  return HOLLOWS.rows.map((row) => ({
    name: hollowName(row),
    section: hollowSection(row.h, row.b, row.t),
  }));
}
