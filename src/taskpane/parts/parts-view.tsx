import { t } from "../../language";
import { PageList } from "../controls/page-list";
import { guideLink } from "../guides/guide-page";
import { GUIDES } from "../guides/guides";
import { pickerLink } from "./picker-page";
import { PICKERS } from "./pickers";

export const PartsView = () => (
  <>
    <PageList heading={t("Choose for a duty", "Pilih menurut beban kerja")} items={GUIDES} link={guideLink} />
    <PageList heading={t("Look up", "Cari di tabel")} items={PICKERS} link={pickerLink} />
  </>
);
