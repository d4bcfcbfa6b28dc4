// Where a limit or a constant comes from, as a sheet says it beside the figure.
import { same, t } from "../../language";

export const confirmed = (source: string) => same(source);
export const recalled = (source: string) => t(`${source}, unconfirmed`, `${source}, belum dikonfirmasi`);
export const JUDGED = t("Our judgement", "Pertimbangan kami");
export const PRACTICE = t("Makers' manuals, unconfirmed", "Buku petunjuk pabrik, belum dikonfirmasi");
export const SULARSO = recalled("Sularso & Suga");
