import type { Line } from "../expressions/render";
import type { Quantity } from "../worksheets/results/worksheet";

/** A row's working, unless it ends on another figure and no formula shows why, as when the row takes the larger of two. */
export function linesOf({ lines, formula, value, unit }: Quantity): readonly Line[] {
  const reaches = (line: Line) => {
    const end = line.at(-1);
    return (
      end?.type === "number" &&
      (end.unit ?? "") === unit &&
      Math.abs(end.value - Number(value)) <= 1e-4 * Math.abs(end.value)
    );
  };
  return formula !== undefined || lines.some(reaches) ? lines : [];
}
