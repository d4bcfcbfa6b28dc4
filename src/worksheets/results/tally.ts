// A worksheet's verdict as a whole, in a sentence or two.
import { Language, t } from "../../language";
import { unreadableText } from "../design/unreadable";
import { fails, SAFE_AS_ESTIMATED, VERDICTS } from "../model/verdicts";
import { estimateText } from "./estimate";
import { findingsOf } from "./study";
import { checksOf, overallVerdict, type Worksheet } from "./worksheet";
export function tally(worksheet: Worksheet, language: Language): string {
  if (worksheet.unreadable.length > 0)
    return [
      ...worksheet.unreadable.map((input) => unreadableText(input, language)),
      t(
        "Until that is corrected, the design cannot be judged.",
        "Sebelum itu diperbaiki, rancangan tidak dapat dinilai.",
      )[language],
    ].join(" ");
  if (worksheet.template?.study) return findingsOf(worksheet, language).join(" ");
  const checks = checksOf(worksheet).filter(({ advice }) => !advice);
  const bad = checks.filter(({ verdict }) => fails(verdict)).length;
  const skipped = checks.filter(({ verdict }) => verdict === "unchecked").length;
  const [made, whole, estimate] = [
    checks.length - skipped,
    overallVerdict(worksheet),
    estimateText(worksheet, language),
  ];
  const verdict = (whole === "safe" && estimate ? SAFE_AS_ESTIMATED : VERDICTS[whole])[language];
  return t(
    `${bad} of ${made} checks ${bad === 1 ? "fails" : "fail"}.${skipped ? ` ${skipped} not checked.` : ""} As a whole: ${verdict}.${estimate ? ` ${estimate}` : ""}`,
    `${bad} dari ${made} pemeriksaan gagal.${skipped ? ` ${skipped} tidak diperiksa.` : ""} Secara keseluruhan: ${verdict}.${estimate ? ` ${estimate}` : ""}`,
  )[language];
}
