// A stock list as the sizes that sizing may choose from.
import { SAME_SIZE } from "../../mechanics/bearing/select";
import { findBearing } from "../../mechanics/bearing/catalogue";
import { findChain } from "../../mechanics/chain/rating";
import { continuousPower, findEngine } from "../../mechanics/engine";
import { findFrameSection } from "../../mechanics/frame/section-name";
import { findReducer, reducerRows, reducerSize } from "../../mechanics/reducer";
import { findBelt, findGroove } from "../../mechanics/vbelt/parts";
import { USUAL_STOCK } from "../../sizing/stock";
import { BAR_STOCK } from "../../tables/data/stock";
import { remembered } from "../../units/remembered";
import { SINGLE_PHASE } from "../../worksheets/elements/motor/series";
import { inMm } from "../../worksheets/model/chooser";
import type { Stock } from "../../sizing/stock";
import { gradeOf, type StockKind } from "./kinds";
import type { StockItem, StockList } from "./list";
import { lacking } from "./needs";

const ordered = <Each>(all: readonly Each[], size: (each: Each) => number) =>
  [...new Set(all)].sort((a, b) => size(a) - size(b));
const sizesOf = (items: readonly StockItem[]) =>
  ordered(
    items.flatMap(({ size }) => size ?? []),
    (size) => size,
  );
const codesOf = (items: readonly StockItem[]) => items.flatMap(({ code }) => code ?? []);
/** A pulley that must be bought is worth a much clumsier drive from those at hand. */
const TO_BUY = 100;

/** Parts of the kind `bought` may also come from the usual stock. */
export function choicesFrom(whole: StockList, bought?: StockKind): Stock {
  const list = { ...whole, items: whole.items.filter(({ kind }) => kind !== bought) };
  const of = (kind: StockKind, { items }: StockList = list) => items.filter((item) => item.kind === kind);
  const listed = (kind: StockKind, choices: (items: StockItem[]) => Partial<Stock>) =>
    of(kind).length > 0 ? choices(of(kind)) : {};

  const pulleys = remembered((section) => [
    ...of("pulley", whole)
      .filter(({ code }) => code === section)
      .map(({ size = 0, count }) => ({
        pitch: Number((size - 2 * inMm(findGroove(section).abovePitch ?? 0)).toPrecision(10)),
        common: true,
        grooves: count,
      })),
    ...(of("pulley").length > 0
      ? []
      : USUAL_STOCK.pulleys(section).map((pulley) => ({ ...pulley, dearer: bought === "pulley" ? TO_BUY : 1 }))),
  ]);
  const bearings = remembered((seat) =>
    of("bearing").length > 0
      ? ordered(codesOf(of("bearing")), (name) => findBearing(name).C).filter(
          (name) => Math.abs(inMm(findBearing(name).bore) / Number(seat) - 1) <= SAME_SIZE,
        )
      : USUAL_STOCK.bearings(Number(seat)),
  );
  // A listed bearing with an inch bore brings its bar into the choice.
  const anyBars =
    of("bearing").length > 0
      ? [...USUAL_STOCK.bars(), ...BAR_STOCK.rows.map(({ diameter }) => inMm(diameter))]
      : USUAL_STOCK.bars();
  const bars = remembered((material) =>
    (of("bar").length > 0
      ? sizesOf(of("bar").filter(({ code }) => !code || !material || code === gradeOf(material)))
      : ordered(anyBars, (size) => size)
    ).filter((size) => of("bearing").length === 0 || bearings(String(size)).length > 0),
  );
  const ratiosOf = ({ code = "", size }: StockItem) =>
    size ? [size] : reducerRows(findReducer(code)).map(({ ratio }) => ratio);
  const [chains, sprockets] = [of("chain"), of("sprocket")];
  const forChain = (items: readonly StockItem[], chain: string) =>
    items.filter(({ code }) => code === findChain.maybe(chain)?.chain);

  return {
    ...USUAL_STOCK,
    pulleys,
    bearings: (seat) => bearings(String(seat)),
    bars: (material = "") => bars(material),
    ...listed("motor", (motors) => ({
      motors: (series, poles) =>
        sizesOf(
          motors.filter(
            ({ count, phases }) =>
              (!poles || count === poles) && (!phases || (phases === 1) === (series === SINGLE_PHASE)),
          ),
        ),
    })),
    ...listed("engine", (engines) => ({
      engines: (fuel) =>
        ordered(codesOf(engines), (name) => continuousPower(findEngine(name))).filter(
          (name) => findEngine(name).fuel.en === fuel,
        ),
    })),
    ...listed("belt", (belts) => ({
      belts: remembered((section) =>
        codesOf(belts)
          .map((name) => findBelt(name))
          .filter((belt) => belt.section === section)
          .map(({ designation, length }) => ({ designation, length: inMm(length) })),
      ),
    })),
    ...((chains.length > 0 || sprockets.length > 0) && {
      chains: () => ordered(codesOf(chains.length > 0 ? chains : sprockets), (name) => findChain(name).pitch),
      hasStrands: (chain, strands) =>
        chains.length === 0 || forChain(chains, chain).some(({ count }) => count === strands),
    }),
    ...listed("sprocket", () => ({
      teeth: (chain, strands) => sizesOf(forChain(sprockets, chain).filter(({ count }) => count === strands)),
    })),
    ...listed("reducer", (reducers) => ({
      reducerRatios: () => ordered(reducers.flatMap(ratiosOf), (ratio) => ratio),
      reducers: (ratio) =>
        ordered(codesOf(reducers.filter((item) => ratiosOf(item).includes(ratio))), (reducer) =>
          reducerSize({ reducer }),
        ),
    })),
    ...listed("plate", (plates) => ({ plates: () => sizesOf(plates) })),
    ...listed("section", (sections) => ({
      angles: () =>
        ordered(
          sections.map(({ name }) => name),
          (name) => findFrameSection(name).area,
        ),
    })),
    lacks: (calculation, isChosen) => lacking(list, calculation, isChosen).length > 0,
  };
}
