// What is said of a machine whose load comes from a table of estimates.
import { t, type Language, type Text } from "../../language";
import type { LoadType } from "../loads/load-type";
import { patternFiller } from "./assemble";
import type { Worksheet } from "./worksheet";

export const estimatePattern = ({ low, high, margin }: NonNullable<LoadType["estimate"]>): Text =>
  t(
    `The load is an estimate: the rotor may take from {${low}} to {${high}}. The motor, shafts, keys and bearings carry at least {${margin}} times the estimate. A test would settle it.`,
    `Bebannya hanya perkiraan: rotor dapat memerlukan {${low}} sampai {${high}}. Motor, poros, pasak dan bantalan sanggup memikul paling sedikit {${margin}} kali perkiraan itu. Pengujian dapat memastikannya.`,
  );

/** Nothing where the load is known. */
export function estimateText(worksheet: Worksheet, language: Language): string | undefined {
  const { estimate } = worksheet.machine.load ?? {};
  return estimate && worksheet.value(estimate.estimated) === 1
    ? patternFiller(worksheet)(estimatePattern(estimate)[language], language)
    : undefined;
}
