// Gathers the pieces into numbered parts, under the names that the sheet's list gives them.
import { same } from "../language";
import { inBoth } from "../worksheets/model/patterns";
import { STEEL_DENSITY } from "../mechanics/frame/section";
import type { Worksheet } from "../worksheets/results/worksheet";
import { blankText } from "./blank-text";
import type { Draft } from "./draft";
import type { BodyPart, Piece } from "./model";
import { areaOf, extentOf, sum } from "./outline";
import { boxOfAll, middleOf, triple, volumeOf, type Vector } from "./solids";

/** In kg/mm³. */
const STEEL = STEEL_DENSITY / 1e9;

export const massOf = ({ mass, solids }: Draft): number => mass ?? STEEL * sum(solids.map(volumeOf));

/** Each piece's mass is taken at the middle of its box. */
export function centreOfMass(drafts: readonly Draft[]): Vector {
  const weighed = drafts.map((draft) => [massOf(draft), boxOfAll(draft.solids)] as const);
  return triple((i) => sum(weighed.map(([mass, box]) => mass * middleOf(box[i]))) / sum(weighed.map(([mass]) => mass)));
}

function grouped<Each>(items: readonly Each[], key: (item: Each) => string): [Each, ...Each[]][] {
  const groups = new Map<string, [Each, ...Each[]]>();
  for (const item of items) if (!groups.get(key(item))?.push(item)) groups.set(key(item), [item]);
  return [...groups.values()];
}

/** Flat plates of one size may still differ in their holes. */
const likeness = ({ name, blank, operations, turning, solids }: Draft) =>
  JSON.stringify([
    name.en,
    blank,
    operations,
    turning,
    blank.form === "plate" &&
      !blank.bent &&
      solids[0]?.loops.map((loop) => [
        Math.round(areaOf(loop)),
        ...extentOf(loop).map(([from], i) => Math.round(from - (extentOf(solids[0]?.loops[0] ?? [])[i]?.[0] ?? 0))),
      ]),
  ]);

const piecesOf = (drafts: readonly Draft[]): Piece[] =>
  grouped(drafts, likeness).map((alike) => {
    const [{ name, blank, operations = [], turning }] = alike;
    return {
      name,
      blank,
      operations,
      turning,
      copies: alike.map(({ solids }) => solids),
      mass: sum(alike.map(massOf)) / alike.length,
    };
  });

/** The sheet's own parts come first, in its order. */
export function partsOf({ shop }: Worksheet, drafts: readonly Draft[]): BodyPart[] {
  const groups = grouped(drafts, ({ owner }) => owner.id);
  const ids = [...new Set([...shop.map(({ id }) => id), ...groups.map(([{ owner }]) => owner.id)])];
  return ids.map((id, i) => {
    const [item, own = []] = [shop.find((each) => each.id === id), groups.find(([{ owner }]) => owner.id === id)];
    const [owner, pieces] = [own[0]?.owner, piecesOf(own)];
    const [only] = pieces.length === 1 ? pieces : [];
    const cutTo = pieces.flatMap(({ turning, blank }) =>
      turning && blank.form === "bar" ? `Ø ${blank.diameter} × ${blank.length} mm` : [],
    );
    const named = owner?.bought ? pieces.map(({ name }) => name.en).filter(Boolean) : [];
    const cutSizes = only && only.blank.form !== "bought" && inBoth((language) => blankText(only.blank, language));
    return {
      id,
      number: i + 1,
      name: item?.name ?? owner?.name ?? same(id),
      sizes: cutTo.length > 0 ? same(cutTo.join("; ")) : (item?.sizes ?? (cutSizes || same(named.join("; ")))),
      count: item?.count ?? (owner?.bought ? own.length : (only?.copies.length ?? 1)),
      material: owner?.material ?? "",
      role: owner?.role ?? "drive",
      bought: owner?.bought ?? !owner,
      mass: owner ? sum(own.map(massOf)) : null,
      pieces,
      notes: owner?.note ? [owner.note] : [],
    };
  });
}
