// How the body reads the sheet's figures.
import { t, type Text } from "../language";
import { refuse } from "../refusal";
import { MM } from "../units/constants";
import type { Worksheet } from "../worksheets/results/worksheet";

export const cannotLayOut = ({ en, id }: Text): never =>
  refuse(`The machine cannot be drawn: ${en}.`, `Mesin tidak dapat digambar: ${id}.`);

export function sizesOf({ value }: Worksheet, prefix = "") {
  function maybe(row: string | undefined): number | undefined {
    const found = row === undefined ? row : value(prefix + row);
    return typeof found === "number" ? found : undefined;
  }
  return {
    maybe,
    size: (row: string): number =>
      maybe(row) ?? cannotLayOut(t(`${prefix}${row} has no figure`, `${prefix}${row} tidak berisi angka`)),
    word: (row: string): string => {
      const found = value(prefix + row);
      return typeof found === "string" || typeof found === "number" ? String(found) : "";
    },
  };
}

export type Sizes = ReturnType<typeof sizesOf>;

/** Tables hold metres. */
export const inMm = (metres: number): number => Math.round((1000 * metres) / MM) / 1000;
export const short = (figure: number): number => Math.round(10 * figure) / 10;
export const upTo = (step: number, figure: number): number => step * Math.ceil(figure / step - 1e-9);
