import { sheetOf } from "../../sizing";
import { planSheet } from "../../worksheets";
import type { Work } from "./design-store";

export const planOf = ({ design, ...presented }: Work) => planSheet(sheetOf(design), { ...presented, ...design });
