import { t } from "../../language";
import type { Template } from "../template";

export const workedExample = (template: Omit<Template, "kind" | "remark">): Template => ({
  ...template,
  kind: "machine",
  remark: t(
    "A worked example with faults to find: it opens as it was first designed by hand, so some checks fail.",
    "Contoh hitungan dengan kesalahan untuk dicari: nilainya seperti rancangan tangan semula, jadi ada pemeriksaan yang gagal.",
  ),
});
