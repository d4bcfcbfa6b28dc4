import { t } from "../../language";
import { LOAD_TYPES } from "../../worksheets/loads";

export const LOAD = t("What is driven", "Yang digerakkan");

export const LOAD_OPTIONS = LOAD_TYPES.map(({ kind, title }) => [kind, title] as const);
