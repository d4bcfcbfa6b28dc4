// What stands on top of a sheet and at its foot: the verdict, what to change, the train, the contents and the parts list.
import { t, type Text } from "../../language";
import { area, quote, toA1 } from "../../spreadsheet/address";
import { tidy } from "../../units/format";
import { partsOf } from "../design/parts";
import { stationsOf } from "../machines/machine";
import type { Template } from "../machines/template";
import { NONE, spell } from "../model/formulas";
import { fillPattern, NEAR_A_HALF } from "../model/patterns";
import type { Section } from "../model/section";
import type { Study } from "../model/study";
import { shownIn } from "../model/unit-systems";
import { SAFE_AS_ESTIMATED, VERDICT_ORDER, VERDICTS, type Verdict } from "../model/verdicts";
import { SHOP_HEADINGS, STATION_COLUMNS } from "../results/as-text";
import { TOTAL_WORDS } from "../results/total";
import { ASSUMED_TITLE } from "../results/data";
import { estimatePattern } from "../results/estimate";
import { formula } from "./canvas";
import type { Context } from "./context";
import { COLUMN, VISIBLE_WIDTHS } from "./format";
import { moneyIn } from "./money";
import { hasUnitList, RANK_STEP, rounded } from "./rows";
import { NUMBER_FORMATS, styled, STYLES } from "./styles";

const WIDE = VISIBLE_WIDTHS.length;
const REMEDY_LINES = 5;

/** The rows of a section, from its heading to its last. */
export interface Extent {
  readonly title: Text;
  readonly section?: Section;
  readonly first: number;
  readonly last: number;
}

/** A pattern as a formula, which follows the rows and their units. */
function live(pattern: string, { rowNamed, places }: Context): string {
  const cellOf = (name: string, column: number) => toA1(area(places.get(name)?.row ?? 0, column));
  const pieces = fillPattern<string>(pattern, {
    words: quote,
    optional({ name, unit }, inner) {
      const halves = unit && `N(${name})*${tidy(2 * shownIn(1, rowNamed(name)?.kind ?? "text", unit))}`;
      const lacks = halves ? `OR(N(${name})=0, ABS(${halves}-ROUND(${halves}, 0))>=${NEAR_A_HALF})` : `N(${name})=0`;
      const unused = rowNamed(name)?.when && `NOT(${cellOf(name, COLUMN.counts)})`;
      return `IF(${unused ? `OR(${unused}, ${lacks})` : lacks}, "", ${inner.join("&")})`;
    },
    value({ name, unit }) {
      const { kind = "text", when, digits } = rowNamed(name) ?? {};
      if (digits === "money") return `ROUND(${name}, IF(ABS(${name})<1000, 2, 0))`;
      if (kind === "text")
        return when
          ? `IF(${cellOf(name, COLUMN.counts)}, ${cellOf(name, COLUMN.value)}, "")`
          : cellOf(name, COLUMN.value);
      const figure = !hasUnitList(kind)
        ? rounded(name)
        : unit
          ? rounded(`${name}*${tidy(shownIn(1, kind, unit))}`)
          : `${rounded(`${name}/${cellOf(name, COLUMN.factor)}`)}&" "&${cellOf(name, COLUMN.unit)}`;
      return `IF(ISNUMBER(${name}), ${figure}, ${quote(NONE)})`;
    },
  });
  return `TRIM(${pieces.join("&")})`;
}

const TALLIES: readonly (readonly [name: string, label: Text, counted: readonly Verdict[]])[] = [
  ["checks_failing", t("Checks that fail or show an error", "Pemeriksaan yang gagal atau galat"), ["unsafe", "error"]],
  ["checks_not_made", t("Checks not made", "Pemeriksaan yang tidak dilakukan"), ["unchecked"]],
];

export const summaryHeight = ({ machine, sections, study }: Template, appendices: number): number => {
  if (study) return 4 + sections.length + appendices;
  const stations = stationsOf(machine).length;
  return (
    2 +
    Number(!!machine.load?.estimate) +
    TALLIES.length +
    REMEDY_LINES +
    (stations && stations + 1) +
    1 +
    sections.length +
    appendices +
    2
  );
};

const columnOf = (column: number, { first, last }: Pick<Extent, "first" | "last">) =>
  toA1(area(first, column, last - first + 1));

/** The gravest verdict among some rows. A row in error counts, even where no check rests on it. */
function overall(
  rows: Pick<Extent, "first" | "last">,
  { language }: Context,
  verdicts: readonly Verdict[],
  safe?: string,
): string {
  const word = (verdict: Verdict) => quote(VERDICTS[verdict][language]);
  const count = (verdict: Verdict) => `COUNTIF(${columnOf(COLUMN.aside, rows)}, ${word(verdict)})`;
  const broken = `ISERROR(SUM(${columnOf(COLUMN.named, rows)}))`;
  return spell(
    verdicts.map((verdict) => [
      verdict === "error" ? `OR(${count(verdict)}>0, ${broken})` : `${count(verdict)}>0`,
      (verdict === "safe" && safe) || word(verdict),
    ]),
  );
}

const verdictStyle = styled(STYLES.value, { bold: true, align: "center" });

function writeVerdict(body: Pick<Extent, "first" | "last">, context: Context): void {
  const { canvas, language } = context;
  const filled = styled(STYLES.value, { align: "left", bold: true, fill: STYLES.check.fill });
  canvas.put(
    COLUMN.label,
    t("The design as a whole", "Rancangan secara keseluruhan")[language],
    styled(STYLES.check, { size: 11 }),
    WIDE - 1,
  );
  const { estimate } = context.template.machine.load ?? {};
  const safe =
    estimate && `IF(${estimate.estimated}=1, ${quote(SAFE_AS_ESTIMATED[language])}, ${quote(VERDICTS.safe[language])})`;
  canvas.put(
    COLUMN.aside,
    formula(overall(body, context, ["unsafe", "error", "unchecked", "safe"], safe)),
    styled(verdictStyle, { wrap: true }),
  );
  canvas.name("verdict", COLUMN.aside);
  canvas.pass(estimate ? 40 : 26);
  if (estimate) {
    const words = live(estimatePattern(estimate)[language], context);
    canvas.put(COLUMN.label, formula(`IF(IFERROR(${estimate.estimated}=1, FALSE), ${words}, "")`), STYLES.note, WIDE);
    canvas.pass(30);
  }
  for (const [name, label, counted] of TALLIES) {
    canvas.put(COLUMN.label, label[language], STYLES.check);
    const counts = counted.map(
      (verdict) => `COUNTIF(${columnOf(COLUMN.aside, body)}, ${quote(VERDICTS[verdict][language])})`,
    );
    canvas.put(COLUMN.symbol, formula(counts.join("+")), filled, WIDE - 1);
    canvas.name(name, COLUMN.symbol);
    canvas.pass();
  }
  canvas.put(
    COLUMN.label,
    t("What to change, the gravest first", "Yang perlu diubah, mulai dari yang terberat")[language],
    STYLES.heading,
    WIDE,
  );
  canvas.pass();
  const ranks = columnOf(COLUMN.rank, body);
  for (let k = 1; k <= REMEDY_LINES; k++) {
    const at = canvas.at(COLUMN.typed);
    const none = k === 1 ? t("Nothing", "Tidak ada")[language] : "";
    // Ranks below zero are inputs that cannot be read. While there is one, only its like are listed.
    const follows = `SMALL(${ranks}, ${k})>=IF(MIN(${ranks})<-${RANK_STEP}, -${RANK_STEP}, IF(MIN(${ranks})<0, 0, 10^9))`;
    canvas.put(
      COLUMN.typed,
      formula(`IF(COUNT(${ranks})<${k}, 0, IF(${follows}, 0, MATCH(SMALL(${ranks}, ${k}), ${ranks}, 0)))`),
    );
    canvas.put(
      COLUMN.label,
      formula(`IF(${at}=0, ${quote(none)}, INDEX(${columnOf(COLUMN.remedy, body)}, ${at}))`),
      styled(STYLES.note, { color: STYLES.label.color }),
      WIDE - 1,
    );
    canvas.put(
      COLUMN.aside,
      formula(
        `IF(${at}=0, "", IF(MIN(${ranks})<0, ${quote(VERDICTS.error[language])}, INDEX(${columnOf(COLUMN.aside, body)}, ${at})))`,
      ),
      verdictStyle,
    );
    canvas.pass(30);
  }
}

/** An input that cannot be read is named in place of the findings, which could not be trusted. */
function writeFindings({ findings }: Study, body: Pick<Extent, "first" | "last">, context: Context): void {
  const { canvas, language } = context;
  const ranks = columnOf(COLUMN.rank, body);
  const sentences = findings.map(({ when, says }) => `IF(${when}, ${live(says[language], context)}&" ", "")`);
  const fault = `INDEX(${columnOf(COLUMN.remedy, body)}, MATCH(MIN(${ranks}), ${ranks}, 0))`;
  canvas.put(
    COLUMN.label,
    formula(`IF(COUNT(${ranks})>0, ${fault}, TRIM(${sentences.join("&")}))`),
    STYLES.check,
    WIDE,
  );
  canvas.name("findings", COLUMN.label);
  canvas.pass(84);
}

function writeAssumptions({ canvas, language, assumptions, rowNamed, template }: Context): void {
  // One label stands for the same row of every shaft, which keeps the formula within a cell's limit.
  const byLabel = new Map<string, string[]>();
  for (const [name, condition] of assumptions) {
    const label = rowNamed(name)?.label[language] ?? name;
    byLabel.set(label, [...(byLabel.get(label) ?? []), condition]);
  }
  const pieces = [...byLabel].map(
    ([label, conditions]) => `IF(OR(${conditions.join(", ")}), ${quote(`${label} · `)}, "")`,
  );
  if (pieces.length === 0 && template.study) return canvas.pass(4);
  const title = `${ASSUMED_TITLE[language]}: `;
  canvas.put(COLUMN.label, formula([quote(title), ...pieces].join("&")), STYLES.remark, WIDE);
  canvas.fit(title + [...byLabel.keys()].join(" · "), COLUMN.label, WIDE, STYLES.remark);
  canvas.pass();
}

function writeStations({ template, canvas, language, unitFor }: Context): void {
  const stations = stationsOf(template.machine);
  if (stations.length === 0) return;
  const places = [
    [COLUMN.value, 1],
    [COLUMN.unit, 2],
    [COLUMN.limit, 2],
  ] as const;
  canvas.put(COLUMN.label, t("Along the drive", "Sepanjang transmisi")[language], STYLES.heading, 2);
  STATION_COLUMNS.forEach(({ kind, label }, i) =>
    canvas.put(
      places[i]?.[0] ?? 0,
      `${label[language]} (${unitFor(kind)})`,
      styled(STYLES.heading, { align: "right" }),
      places[i]?.[1],
    ),
  );
  canvas.pass();
  for (const station of stations) {
    canvas.put(COLUMN.label, station.label[language], STYLES.label, 2);
    STATION_COLUMNS.forEach(({ kind }, i) => {
      const size = tidy(shownIn(1, kind, unitFor(kind)));
      canvas.put(
        places[i]?.[0] ?? 0,
        formula(size === 1 ? station[kind] : `${station[kind]}*${size}`),
        styled(STYLES.value, { numberFormat: NUMBER_FORMATS.usual }),
        places[i]?.[1],
      );
    });
    canvas.pass();
  }
}

function writeContents(extents: readonly Extent[], context: Context): void {
  const { canvas, language } = context;
  canvas.put(
    COLUMN.label,
    t(
      "Sections and the parts chosen; click one to go there",
      "Bagian dan komponen terpilih; klik untuk menuju ke sana",
    )[language],
    STYLES.heading,
    WIDE,
  );
  canvas.pass();
  for (const extent of extents) {
    const { title, section, first } = extent;
    const row = `ROW(${toA1(area(first, 0))})`;
    const parts = section?.parts?.map(([, pattern]) => live(pattern, context)) ?? [];
    canvas.put(COLUMN.label, formula(`HYPERLINK("#A"&${row}, ${quote(title[language])})`), STYLES.link);
    canvas.fit(title[language], COLUMN.label, 1, STYLES.link);
    canvas.put(
      COLUMN.symbol,
      formula(`${quote(t("row ", "brs ")[language])}&${row}`),
      styled(STYLES.unit, { size: 9 }),
    );
    canvas.put(
      COLUMN.value,
      parts.length > 0 ? formula(parts.join('&"; "&')) : null,
      styled(STYLES.value, { align: "left", bold: true }),
      4,
    );
    const judged = section?.rows.some(({ role }) => role === "check");
    canvas.put(
      COLUMN.aside,
      judged ? formula(overall(extent, context, VERDICT_ORDER)) : null,
      styled(verdictStyle, { bold: false }),
    );
    canvas.pass();
  }
}

/** `extents` start with the sections. */
export function writeSummary(extents: readonly Extent[], context: Context): void {
  const { canvas, language, template } = context;
  const body = { first: extents[0]?.first ?? 0, last: extents[template.sections.length - 1]?.last ?? 0 };
  if (template.study) writeFindings(template.study, body, context);
  else writeVerdict(body, context);
  writeAssumptions(context);
  writeStations(context);
  writeContents(extents, context);
  canvas.put(
    COLUMN.label,
    `${t("Not covered", "Tidak tercakup")[language]}: ${template.notCovered[language]}.`,
    STYLES.remark,
    WIDE,
  );
  canvas.pass();
}

export function writeShop(context: Context): void {
  const { canvas, language, template, values } = context;
  const [part, count, sizes, price] = SHOP_HEADINGS.map((words) => words[language]);
  const centred = (style: typeof STYLES.label) => styled(style, { align: "center" });
  canvas.put(COLUMN.label, part ?? "", STYLES.heading);
  canvas.put(COLUMN.symbol, count ?? "", centred(STYLES.heading));
  canvas.put(COLUMN.value, sizes ?? "", STYLES.heading, 4);
  canvas.put(COLUMN.aside, price ?? "", styled(STYLES.heading, { align: "right" }));
  canvas.pass();
  const items = partsOf(template);
  const rows = { first: canvas.row, last: canvas.row + items.length - 1 };
  items.forEach((item) => {
    canvas.tag("shop", item.price);
    canvas.put(COLUMN.label, formula(live(item.name[language], context)), STYLES.label);
    canvas.put(COLUMN.symbol, typeof item.count === "number" ? item.count : formula(item.count), centred(STYLES.label));
    canvas.put(COLUMN.value, formula(live(item.sizes[language], context)), STYLES.label, 4);
    canvas.put(COLUMN.aside, values[item.price] ?? null, STYLES.input);
    // Hidden beside it: the price as it was read, and what the line comes to.
    const [number, each] = [canvas.at(COLUMN.symbol), canvas.at(COLUMN.typed)];
    canvas.put(COLUMN.typed, formula(`IFERROR(${moneyIn(canvas.at(COLUMN.aside), canvas, COLUMN.block)}, "")`));
    canvas.put(
      COLUMN.own,
      formula(`IF(${number}=0, 0, IF(ISNUMBER(${each}), IF(${each}<0, "${NONE}", ${number}*${each}), "${NONE}"))`),
    );
    canvas.heights.set(canvas.row++, 35);
  });
  const [sums, { lacking, total }] = [columnOf(COLUMN.own, rows), TOTAL_WORDS];
  const unpriced = `COUNTIF(${sums}, ${quote(NONE)})`;
  const label = `IF(${unpriced}=0, ${quote(total[language])}, ${lacking[language].split("#").map(quote).join(`&${unpriced}&`)})`;
  const none = `COUNT(${columnOf(COLUMN.typed, rows)})=0`;
  canvas.put(COLUMN.label, formula(label), STYLES.check, WIDE - 1);
  canvas.put(
    COLUMN.aside,
    formula(`IF(${none}, "", SUM(${sums}))`),
    styled(STYLES.check, { align: "right", numberFormat: NUMBER_FORMATS.money }),
  );
  canvas.pass();
}
