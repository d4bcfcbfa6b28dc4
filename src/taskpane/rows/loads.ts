import { t } from "../../language";
import { GALLERY, type LoadKind } from "../../worksheets/loads/gallery";

export const LOAD = t("What is driven", "Yang digerakkan");

export const LOAD_OPTIONS = (Object.keys(GALLERY) as LoadKind[]).map((kind) => [kind, GALLERY[kind].title] as const);
