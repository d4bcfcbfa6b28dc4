// Sizing from a stock list: what is at hand, or else the least that must be bought.
import { DEFAULT_LOCALE, t, type Text } from "../../language";
import { sheetOf, sizeDesignInSteps, sizeDutyInSteps, type SizedDesign, type Steps } from "../../sizing";
import { penaltyOf } from "../../sizing/ranking";
import { fittingDesign } from "../../sizing/sheets";
import { moneyText } from "../../units/money";
import { Calculation, worksheetOf } from "../../worksheets";
import type { Design, DesignValues } from "../../worksheets/design/design";
import type { LoadKind } from "../../worksheets/loads";
import type { Stock } from "../../sizing/stock";
import { inBoth } from "../../worksheets/model/patterns";
import { totalOf } from "../../worksheets/results/total";
import { choicesFrom } from "./choices";
import { KIND_ORDER } from "./kinds";
import type { StockList } from "./list";
import { lacking, needText } from "./needs";
import { priced, withoutStalePrices } from "./prices";

export interface Stocked extends SizedDesign {
  /** The parts that the list lacks, where nothing could be built from it alone. */
  readonly toBuy?: readonly Text[];
  /** Of its parts, where the list prices them all. */
  readonly cost?: number;
}

/** In stages, as trains are ranked. */
const CLEARLY_BETTER = 0.9;

const calculationOf = (design: Design) => new Calculation(sheetOf(design), design.values);
const lackedBy = ({ design, chosen }: SizedDesign, list: StockList) =>
  lacking(list, calculationOf(design), (row) => chosen.includes(row));

function shopping(sized: SizedDesign, list: StockList): Stocked & { readonly toBuy: readonly Text[] } {
  const texts = lackedBy(sized, list).map(needText);
  return { ...sized, reason: undefined, toBuy: [...new Map(texts.map((text) => [text.en, text])).values()] };
}

/** `fitting` gives the designs that pass with a stock, and `usual` those of the usual stock, which may be a miss. */
function* fromList(
  list: StockList,
  fitting: (stock: Stock) => Steps<SizedDesign[]>,
  usual: () => Steps<SizedDesign[]>,
  choosesTrain = false,
): Steps<Stocked[]> {
  const own = yield* fitting(choicesFrom(list));
  const penalty = ([first]: readonly SizedDesign[]) => (first ? penaltyOf(calculationOf(first.design)) : Infinity);
  if (own.length > 0 && !choosesTrain) return own;
  const anywhere = yield* usual();
  if (anywhere[0]?.miss) return own.length > 0 ? own : anywhere;
  // A list may leave only a train that nobody would choose, when one part more would give the usual one.
  const isWorthBuying = (offers: readonly SizedDesign[]) => penalty(offers) + CLEARLY_BETTER < penalty(own);
  if (!isWorthBuying(anywhere)) return own;
  const short = new Set(anywhere.flatMap((sized) => lackedBy(sized, list).map(({ kind }) => kind)));
  const tried: ReturnType<typeof shopping>[] = [];
  for (const kind of KIND_ORDER.filter((each) => short.has(each))) {
    tried.push(
      ...(yield* fitting(choicesFrom(list, kind)))
        .filter((sized) => isWorthBuying([sized]))
        .map((sized) => shopping(sized, list)),
    );
    if (tried.some(({ toBuy }) => toBuy.length <= 1)) break;
  }
  const least = [...tried, ...anywhere.map((sized) => shopping(sized, list))]
    .sort((a, b) => a.toBuy.length - b.toBuy.length)
    .slice(0, 1);
  return [...own.slice(0, 2), ...least];
}

/** Keys and collars cost little, and no stock list has them. */
const SMALL_PARTS = /\b(key|collar)$/;

function withPrices(sized: Stocked, list: StockList, kept: readonly string[]): Stocked {
  if (sized.miss) return sized;
  const design = priced(sized.design, list, kept);
  const { shop } = worksheetOf(calculationOf(design), { units: "si", language: "en" });
  const total = totalOf(shop.filter(({ id }) => !SMALL_PARTS.test(id)));
  return { ...sized, design, cost: total.lacking === 0 ? total.sum : undefined };
}

/** Those with a cost take one another's places, the cheapest first. */
function byCost(offers: readonly Stocked[]): Stocked[] {
  const costed = offers.filter(({ cost }) => cost !== undefined).sort((a, b) => (a.cost ?? 0) - (b.cost ?? 0));
  const ranked = offers.map((offer) => (offer.cost === undefined ? offer : (costed.shift() ?? offer)));
  // A reason compares an offer with those before it, so it holds only while the order does.
  return ranked.every((offer, i) => offer === offers[i])
    ? ranked
    : ranked.map((offer) => ({ ...offer, reason: undefined }));
}

export function* sizeDutyFrom(list: StockList, load: LoadKind, typed: DesignValues): Steps<Stocked[]> {
  const sizing = (stock?: Stock) => sizeDutyInSteps(load, typed, DEFAULT_LOCALE, stock);
  return byCost(
    (yield* fromList(list, sizing, sizing, true)).map((sized) => withPrices(sized, list, Object.keys(typed))),
  );
}

/** The prices named in `kept` are not replaced by the list's. */
export function* sizeDesignFrom(
  list: StockList,
  design: Design,
  unfixed: readonly string[] = [],
  kept: readonly string[] = [],
): Steps<Stocked> {
  function* fitting(stock: Stock): Steps<SizedDesign[]> {
    const sized = yield* fittingDesign(design, unfixed, stock);
    return sized ? [sized] : [];
  }
  function* usual(): Steps<SizedDesign[]> {
    return [yield* sizeDesignInSteps(design, unfixed)];
  }
  const [sized = yield* sizeDesignInSteps(design, unfixed)] = yield* fromList(list, fitting, usual);
  return withPrices({ ...sized, design: withoutStalePrices(design, sized.design, kept) }, list, kept);
}

/** What to say of an offer beside its parts. */
export function stockText({ toBuy = [], cost }: Stocked): Text | undefined {
  const parts = inBoth((language) => toBuy.map((part) => part[language]).join("; "));
  if (toBuy.length > 0)
    return t(
      `This cannot be built from your stock list alone. Buy: ${parts.en}.`,
      `Ini tidak dapat dibuat dari daftar stok Anda saja. Beli: ${parts.id}.`,
    );
  return cost === undefined
    ? undefined
    : t(
        `At your prices its parts cost ${moneyText(cost, "en")}, without keys and collars.`,
        `Menurut harga Anda, komponennya ${moneyText(cost, "id")}, tanpa pasak dan kerah.`,
      );
}
