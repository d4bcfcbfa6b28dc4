// The parts of a design that a stock list may hold.
import { t, type Text } from "../../language";
import { maybeBearing } from "../../mechanics/bearing/catalogue";
import { findChain } from "../../mechanics/chain/rating";
import { findEngine } from "../../mechanics/engine";
import { maybeReducer } from "../../mechanics/reducer";
import { findBelt } from "../../mechanics/vbelt/parts";
import { fuelOf } from "../../sizing/motor";
import { textOf } from "../../spreadsheet/plan";
import { HORSEPOWER, INCH, MM } from "../../units/constants";
import { figure } from "../../units/format";
import type { Calculation } from "../../worksheets/design/calculation";
import { SINGLE_PHASE } from "../../worksheets/elements/motor/series";
import { sectionOf } from "../../worksheets/machines/template";
import type { Ref } from "../../worksheets/model/reference";
import type { Stage } from "../../worksheets/stages";
import { gradeOf, motorRating, polesAt, STOCK_KINDS, type Spec, type StockKind } from "./kinds";
import type { StockItem, StockList } from "./list";

export interface Need extends Spec {
  readonly kind: StockKind;
  /** Its id in the parts list. */
  readonly part: string;
  /** The row that chooses it. */
  readonly row: Ref;
  /** As a stock list would name it. */
  readonly name: string;
  readonly metres?: number;
}

const same = <Figure>(listed: Figure | undefined, wanted: Figure | undefined) =>
  listed === undefined || listed === wanted;
const near = (listed: number | undefined, wanted = NaN) =>
  listed === undefined || Math.abs(listed / wanted - 1) < 0.003;

/** A pulley may have grooves to spare. */
export const suits = (item: StockItem, need: Spec & { readonly kind: StockKind }): boolean =>
  item.kind === need.kind &&
  same(item.code, need.code) &&
  near(item.size, need.size) &&
  same(item.phases, need.phases) &&
  (item.kind === "pulley" ? (item.count ?? Infinity) >= (need.count ?? 1) : same(item.count, need.count));

/** Of those that suit, one with a price, and the nearest to what is needed. */
export function itemFor({ items }: StockList, need: Parameters<typeof suits>[1]): StockItem | undefined {
  const rank = ({ price, count, code, size }: StockItem) =>
    (price === undefined ? 100 : 0) +
    (count === undefined ? 0.5 : count - (need.count ?? 1)) +
    (code ? 0 : 0.2) +
    (size ? 0 : 0.2);
  return items.filter((item) => suits(item, need)).sort((a, b) => rank(a) - rank(b))[0];
}

export const needText = ({ kind, name }: Pick<Need, "kind" | "name">): Text =>
  t(`${STOCK_KINDS[kind].title.en} ${name}`, `${STOCK_KINDS[kind].title.id} ${name}`);

function inchesOrMm(size: number): string {
  const halves = (2 * size * MM) / INCH;
  return Math.abs(halves - Math.round(halves)) < 0.01 ? `${Math.round(halves) / 2} in` : `${figure(size, 4)} mm`;
}

export function needsOf(calculation: Calculation): Need[] {
  const { template } = calculation;
  const [number, text] = [(row: Ref) => calculation.number(row), (row: Ref) => textOf(calculation.value(row))];
  function need(kind: StockKind, id: string, row: Ref, name: string, spec: Spec & Pick<Need, "metres">): Need {
    const owner = sectionOf(template, row)?.owner;
    return { kind, row, name, part: owner ? `${owner}.${id}` : id, ...spec };
  }

  function ofDriver(): Need[] {
    const rows = template.machine.driver?.rows;
    if (!rows) return [];
    const [power, rpm] = [number(rows.power), number(rows.speed)];
    const name = `${figure(power, 3)} kW (${figure((1000 * power) / HORSEPOWER, 2)} HP)`;
    if (fuelOf(calculation))
      return [
        need("engine", "motor", rows.engine, text(rows.engine) || name, {
          code: findEngine.maybe(text(rows.engine))?.engine,
        }),
      ];
    const spec = {
      size: motorRating(power),
      count: rpm ? polesAt(rpm) : 4,
      phases: text(rows.series) === SINGLE_PHASE ? 1 : 3,
    };
    return [need("motor", "motor", rows.power, rpm ? `${name}, ${figure(rpm)} rpm` : name, spec)];
  }

  function ofStage({ kind, rows, wheels = [] }: Stage): Need[] {
    const ends = ["driver", "driven"] as const;
    if (kind === "belt") {
      const [code, count] = [text(rows.section), number(rows.count)];
      const pulleys = ends.map((end, i) => {
        const size = wheels[i] ? number(wheels[i].outer) : NaN;
        return need("pulley", `${end}-pulley`, rows[end], `${code}${count} × ${inchesOrMm(size)}`, {
          code,
          size,
          count,
        });
      });
      return [
        ...pulleys,
        need("belt", "belt", rows.belt, text(rows.belt), { code: findBelt.maybe(text(rows.belt))?.designation }),
      ];
    }
    if (kind === "chain") {
      const [chain, count] = [findChain.maybe(text(rows.chain)), number(rows.strands)];
      const [spec, name] = [{ code: chain?.chain, count }, text(rows.chain) + (count > 1 ? `-${count}` : "")];
      return [
        ...ends.map((end) =>
          need("sprocket", `${end}-sprocket`, rows[end], `${name} ${number(rows[end])}T`, {
            ...spec,
            size: number(rows[end]),
          }),
        ),
        need("chain", "chain", rows.chain, name, { ...spec, metres: chain && chain.pitch * number(rows.links) }),
      ];
    }
    if (kind !== "reducer") return [];
    const [name, size] = [text(rows.reducer), number(rows.listedRatio)];
    return [need("reducer", "reducer", rows.reducer, `${name} 1:${size}`, { code: maybeReducer(name)?.reducer, size })];
  }

  const { stages, shafts, bearings: alone } = template.machine;
  const bars = shafts
    .filter(({ rows }) => !(number(rows.bore) > 0))
    .map(({ rows }) =>
      need("bar", "shaft", rows.diameter, `${text(rows.material)} ${figure(number(rows.diameter))} mm`, {
        code: gradeOf(text(rows.material)),
        size: number(rows.diameter),
      }),
    );
  const bearings = [alone, ...shafts.map((shaft) => shaft.bearings)].flatMap((each) => {
    const row = each?.rows.designation;
    return row ? need("bearing", "bearing", row, text(row), { code: maybeBearing(text(row))?.name }) : [];
  });
  return [...ofDriver(), ...stages.flatMap(ofStage), ...bars, ...bearings];
}

/** Of the kinds that are listed, the parts that the list lacks. One that the user typed is theirs to find. */
export const lacking = (list: StockList, calculation: Calculation, isChosen: (row: Ref) => boolean): Need[] =>
  needsOf(calculation).filter(
    (need) =>
      isChosen(need.row) &&
      list.items.some(({ kind }) => kind === need.kind) &&
      !list.items.some((item) => suits(item, need)),
  );
