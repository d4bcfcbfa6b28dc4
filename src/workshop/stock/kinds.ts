// The kinds of part that a stock list holds, and how the name of each is read.
import { DEFAULT_LOCALE, t, type Text } from "../../language";
import { findBearing } from "../../mechanics/bearing/catalogue";
import { findChain } from "../../mechanics/chain/rating";
import { findEngine } from "../../mechanics/engine";
import { findFrameSection } from "../../mechanics/frame/section-name";
import { findMaterial } from "../../mechanics/materials";
import { findReducer, reducerRows } from "../../mechanics/reducer";
import { findBelt, findGroove } from "../../mechanics/vbelt/parts";
import { refuse } from "../../refusal";
import { IEC_MOTORS, NEMA_MOTORS } from "../../tables/data/motors";
import { nameKey } from "../../tables/names";
import { least } from "../../tables/search";
import { INCH } from "../../units/constants";
import { tidy } from "../../units/format";
import { readQuantity } from "../../units/read-quantity";
import { inMm } from "../../worksheets/model/chooser";

/** What tells one part from another of its kind. What is absent is not stated, and suits any. */
export interface Spec {
  /** A designation, a belt's section, a chain's number, or a bar's or plate's grade. */
  readonly code?: string;
  /** In kW for a motor and in teeth for a sprocket; a reducer's ratio; otherwise in mm. */
  readonly size?: number;
  /** Poles, grooves or strands. */
  readonly count?: number;
  readonly phases?: number;
}

const NUMBER = String.raw`(?:\d+[ -])?\d+/\d+|\d*\s?[¼½¾]|\d+(?:[.,]\d+)?`;
const measure = (units: string) => new RegExp(String.raw`(?:^|[\s(Øø⌀x×=])(${NUMBER})\s*(${units})(?![a-z])`, "i");
const LENGTH = measure(`mm|cm|inchi|inch|inci|in|dim|"|”|''`);
const POWER = measure("hp|pk|kw|watt|w");

function lengthIn(name: string): { readonly size: number; readonly rest: string } | undefined {
  const [all, figure, unit = ""] = LENGTH.exec(name) ?? [];
  if (!all) return undefined;
  const size = inMm(readQuantity(`${figure} ${/^[mc]m$/i.test(unit) ? unit : "in"}`, "length", DEFAULT_LOCALE));
  return size > 0 ? { size, rest: name.replace(all, " ").trim() } : undefined;
}

const like = (example: string): never => refuse(`write it like "${example}"`, `tulis seperti "${example}"`);

/** A shop's 1 HP is the standard 0.75 kW, whichever horsepower it means. */
export function motorRating(kW: number): number {
  const off = (size: number) => Math.abs(size / kW - 1);
  const nearest = (table: typeof IEC_MOTORS) =>
    least(
      table.rows.map(({ power }) => tidy(power / 1000)),
      off,
    ) ?? kW;
  return [nearest(IEC_MOTORS), nearest(NEMA_MOTORS)].find((size) => off(size) < 0.04) ?? Number(kW.toPrecision(3));
}
export const polesAt = (rpm: number): number => (rpm > 2000 ? 2 : rpm > 1250 ? 4 : rpm > 800 ? 6 : 8);

function motor(name: string): Spec {
  const [, figure, unit] = POWER.exec(name) ?? like("1 HP");
  const kW = readQuantity(`${figure} ${unit}`, "power") / 1000;
  if (!(kW > 0)) like("1 HP");
  const [rpm, poles] = [/(\d[.,]?\d{2,3})\s*rpm/i, /\b([2468])\s*(?:p|poles?|kutub)\b/i].map(
    (pattern) => pattern.exec(name)?.[1],
  );
  const phases = /\b(1|3|single|three|satu|tiga)[\s-]*(?:ph|phase|phasa|fas[ae])\b/i.exec(name)?.[1];
  return {
    size: motorRating(kW),
    // Shops mean four poles unless they say otherwise.
    count: poles ? Number(poles) : rpm ? polesAt(Number(rpm.replace(/\D/, ""))) : 4,
    phases: phases ? (/^(1|s)/i.test(phases) ? 1 : 3) : undefined,
  };
}

function pulley(name: string): Spec {
  const [all = "", letter = "", grooves] =
    /(?:^|\s)([358]V|[A-E])(?:-?([1-9])(?=\s*[x×-]\s*\d|\s+\d(?!\d*\/)|\s*$))?(?![a-wyz])/i.exec(name) ??
    like("A 4 in");
  const rest = name.replace(all, " ").replace(/^\s*-/, " ");
  // Shops leave the inches out.
  const bare = Number(new RegExp(String.raw`^[\sx×]*(\d\d?(?:[.,]5)?)\s*$`).exec(rest)?.[1]?.replace(",", "."));
  const size = lengthIn(rest)?.size ?? (bare <= 24 ? inMm(bare * INCH) : like("A 4 in"));
  const said = /\b([1-9])\s*(?:alur|jalur|grooves?)/i.exec(rest)?.[1] ?? grooves;
  return { code: findGroove(letter.toUpperCase()).section, size, count: said ? Number(said) : undefined };
}

function chain(name: string): Spec {
  const [, code = name, strands = "1"] = /^(.+?) ?- ?([1-8])$/.exec(name) ?? [];
  return { code: findChain(code).chain, count: Number(strands) };
}

function sprocket(name: string): Spec {
  const [all, before, after] =
    /(?:^|[\sx×,-]+)(?:(\d+)\s*(?:t|z|teeth|gigi|mata)|[tz]\s*=?\s*(\d+))\b/i.exec(name) ?? like("40 15T");
  return { ...chain(name.replace(all, " ").trim()), size: Number(before ?? after) };
}

function reducer(name: string): Spec {
  const [all = "", before, after] =
    /(?:rasio|ratio)?\s*\b(?:1\s*[:/]\s*(\d+(?:[.,]5)?)|(\d+(?:[.,]5)?)\s*:\s*1)\b/i.exec(name) ?? [];
  const [found, ratio] = [findReducer(name.replace(all, "").replace(/[\s,]+$/, "")), before ?? after];
  if (!ratio && reducerRows(found).length === 0) like(`${found.reducer} 1:30`);
  return { code: found.reducer, size: ratio ? Number(ratio.replace(",", ".")) : undefined };
}

/** A grade by the one name that its other names share. */
export function gradeOf(name: string): string {
  return findMaterial.maybe(name)?.grade ?? name;
}

const sized =
  (example: string) =>
  (name: string): Spec => {
    const { size, rest } = lengthIn(name) ?? like(example);
    const grade = rest.replace(/\b(diameter|dia|tebal|thick)\b\.?|[Øø⌀,]/gi, "").trim();
    return { size, code: grade ? findMaterial(grade).grade : undefined };
  };

/** Two names of one section have the same figures. */
export function sectionSpec(name: string): Spec {
  const { area, Ix, Iy } = findFrameSection(name);
  return { code: [area, Ix, Iy].map((figure) => figure.toPrecision(4)).join() };
}

const kind = (title: Text, others: string, example: string, read: (name: string) => Spec) => ({
  title,
  words: [title.en, title.id, ...others.split(",")],
  example,
  read,
});

/** The cheapest to buy come first. */
export const STOCK_KINDS = {
  belt: kind(t("belt", "sabuk"), "v-belt,vbelt,v belt,sabuk-v,van belt,vanbelt", "A-55", (name) => ({
    code: findBelt(name).designation,
  })),
  pulley: kind(t("pulley", "puli"), "v-pulley,pully,pulli,puley", "A2 x 4 in", pulley),
  bearing: kind(t("bearing", "bantalan"), "pillow block,laher,laker,klaher", "UCP205", (name) => ({
    code: findBearing(name).name,
  })),
  sprocket: kind(t("sprocket", "sproket"), "gir rantai,gir", "40 15T", sprocket),
  chain: kind(t("chain", "rantai"), "roller chain,rantai rol", "40", chain),
  bar: kind(t("bar", "besi as"), "round bar,shaft,poros,as,batang", "S45C 25 mm", sized("S45C 25 mm")),
  plate: kind(t("plate", "pelat"), "sheet,plat", "SS400 2 mm", sized("SS400 2 mm")),
  section: kind(t("section", "profil"), "angle,besi siku,siku,hollow,channel,kanal", "L40x40x4", sectionSpec),
  reducer: kind(t("reducer", "reduser"), "gearbox,girboks", "NMRV050 1:30", reducer),
  motor: kind(t("motor", "motor listrik"), "electric motor,dinamo,elektromotor", "1 HP", motor),
  engine: kind(
    t("engine", "motor bakar"),
    "mesin,motor bensin,mesin bensin,mesin diesel,motor diesel",
    "GX160",
    (name) => ({
      code: findEngine(name).engine,
    }),
  ),
};
export type StockKind = keyof typeof STOCK_KINDS;
export const KIND_ORDER = Object.keys(STOCK_KINDS) as StockKind[];

export const kindNamed = (word: string): StockKind | undefined =>
  KIND_ORDER.find((each) =>
    STOCK_KINDS[each].words.some((known) => [known, `${known}s`].map(nameKey).includes(nameKey(word))),
  );

/** A name may start with its kind, as in "Puli A 4 in". A section's kind is part of its name. */
export function specOf(of: StockKind, name: string): Spec {
  const { words, read } = STOCK_KINDS[of];
  const [lead = ""] = words
    .filter((word) => of !== "section" && name.toLowerCase().startsWith(`${word} `))
    .sort((a, b) => b.length - a.length);
  return read(name.slice(lead.length).trim());
}
