// What the fill handle continues. Univer adds 1 to the last digits of any text, which makes S46C of S45C.
import { Direction, type ICellData, type Injector, type Nullable } from "@univerjs/core";
import { AUTO_FILL_APPLY_TYPE, AutoFillRules, AutoFillTools, IAutoFillService } from "@univerjs/sheets";
import { splitQuantity } from "../../units/read-quantity";
import { wrap } from "./wrap";

/** Text with one figure that may change: a quantity's number, or the number at the end of a label. */
interface Numbered {
  readonly before: string;
  readonly digits: string;
  readonly after: string;
}

function numbered(cell: Nullable<ICellData>): Numbered | undefined {
  const text = typeof cell?.v === "string" && !cell.f && !cell.si ? cell.v : "";
  const [, digits, after = ""] = /^(-?\d+(?:[.,]\d+)?)( ?[\p{L}°%"].*)$/u.exec(text) ?? [];
  if (digits) return splitQuantity(text)?.doubtful ? undefined : { before: "", digits, after };
  const [, before, count] = /^(\p{L}\D*)(\d+)$/u.exec(text) ?? [];
  return before && count ? { before, digits: count, after: "" } : undefined;
}

/** The step between figures that are evenly spaced. One figure alone has none. */
function stepOf(figures: readonly number[]): number | undefined {
  const [step, ...others] = figures.slice(1).map((figure, at) => figure - (figures[at] ?? 0));
  return step && others.every((other) => Math.abs(other - step) <= 1e-9 * Math.abs(step)) ? step : undefined;
}

/** The texts that follow, or nothing where these are no series. */
function continued(texts: readonly Numbered[], count: number): string[] | undefined {
  const figures = texts.map(({ digits }) => Number(digits.replace(",", ".")));
  const [step, { before = "", after = "", digits = "" } = {}] = [stepOf(figures), texts.at(-1)];
  // Labels count in ones. AISI 1020 and AISI 1045 are names.
  if (!step || (before && Math.abs(step) !== 1)) return undefined;
  const decimals = Math.max(...texts.map((text) => text.digits.split(/[.,]/)[1]?.length ?? 0));
  const mark = texts.some((text) => text.digits.includes(",")) ? "," : ".";
  const width = /^0\d/.test(digits) ? digits.length : 0;
  return Array.from({ length: count }, (_, at) => {
    const figure = (figures.at(-1) ?? 0) + step * (at + 1);
    return (
      before + (before ? Math.abs(figure) : figure).toFixed(decimals).replace(".", mark).padStart(width, "0") + after
    );
  });
}

type Rule = Parameters<IAutoFillService["registerRule"]>[0];
type Fill = NonNullable<NonNullable<Rule["applyFunctions"]>[AUTO_FILL_APPLY_TYPE.SERIES]>;

/** `next` is given the cells in the order in which the handle is dragged, and gives their successors in that order. */
const filling =
  (next: (cells: readonly Nullable<ICellData>[], count: number) => string[] | undefined): Fill =>
  ({ data }, count, direction) => {
    const isBackward = direction === Direction.UP || direction === Direction.LEFT;
    const cells = isBackward ? [...data].reverse() : data;
    const values = next(cells, count);
    const filled = AutoFillTools.fillCopy(cells, count).map((cell, at) => (values ? { ...cell, v: values[at] } : cell));
    return isBackward ? filled.reverse() : filled;
  };

const TEXT_WITH_DIGITS: Rule = {
  type: "text-with-digits",
  priority: AutoFillRules.extendNumberRule.priority + 1,
  match: (cell) => typeof cell?.v === "string" && /\d/.test(cell.v),
  isContinue({ type, cellData }, cell) {
    const [last, now] = [numbered(cellData), numbered(cell)];
    return type === TEXT_WITH_DIGITS.type && !!now && last?.before === now.before && last.after === now.after;
  },
  applyFunctions: {
    [AUTO_FILL_APPLY_TYPE.SERIES]: filling((cells, count) =>
      continued(
        cells.flatMap((cell) => numbered(cell) ?? []),
        count,
      ),
    ),
  },
};

export function fillOnlyTrueSeries(injector: Injector): void {
  const service = injector.get(IAutoFillService);
  service.registerRule(TEXT_WITH_DIGITS);

  // Univer fits a line through uneven numbers, and counts up from a single one that stands beside text. The menu
  // that appears after a drag can still ask for that.
  let isDragged = false;
  wrap(service, "triggerAutoFill", (trigger: (...args: unknown[]) => unknown, ...args) => {
    isDragged = true;
    try {
      return trigger(...args);
    } finally {
      isDragged = false;
    }
  });
  const { numberRule } = AutoFillRules;
  const copy = filling(() => undefined);
  const fill: Fill = (run, ...rest) => {
    const isSeries = !isDragged || stepOf(run.data.map((cell) => Number(cell?.v))) !== undefined;
    return ((isSeries && numberRule.applyFunctions?.[AUTO_FILL_APPLY_TYPE.SERIES]) || copy)(run, ...rest);
  };
  const rules = service.getRules();
  const at = rules.indexOf(numberRule);
  if (at < 0) throw new Error("Univer has no rule for numbers.");
  rules[at] = { ...numberRule, applyFunctions: { [AUTO_FILL_APPLY_TYPE.SERIES]: fill } };
}
