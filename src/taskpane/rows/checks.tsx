import { comparison, ORIGINS, placedLabel } from "../../worksheets/results/as-text";
import { tally } from "../../worksheets/results/tally";
import { VERDICTS, type Verdict } from "../../worksheets/model/verdicts";
import { overallVerdict, type CheckMade, type Worksheet } from "../../worksheets/results/worksheet";
import { Note } from "../controls/note";
import { usePane } from "../shell/context";
import { estimateText } from "../../worksheets/results/estimate";

const TONES = { safe: "success", unsafe: "error", error: "error", unchecked: "warning", advice: "info" } as const;

export const VerdictMark = ({ verdict }: { readonly verdict: Verdict }) => (
  <span className={`me-badge me-${TONES[verdict]}`}>{usePane().say(VERDICTS[verdict])}</span>
);

export const Tally = ({ worksheet }: { readonly worksheet: Worksheet }) => (
  <Note
    tone={
      overallVerdict(worksheet) === "safe" && (estimateText(worksheet, "en") || worksheet.template?.study)
        ? "info"
        : TONES[overallVerdict(worksheet)]
    }
  >
    {tally(worksheet, usePane().language)}
  </Note>
);

/** A check with its figures, and what to do where it is not safe. */
export function CheckLine({ check }: { readonly check: CheckMade }) {
  const { say, language } = usePane();
  const { verdict, remedy, edit } = check;
  return (
    <div className="me-line">
      <div className="me-spread">
        <strong>{placedLabel(check, language)}</strong>
        <VerdictMark verdict={verdict} />
      </div>
      <small>{[comparison(check, language), edit && say(ORIGINS[edit])].filter(Boolean).join(" · ")}</small>
      {remedy && say(remedy)}
    </div>
  );
}

export const CheckLines = ({ checks }: { readonly checks: readonly CheckMade[] }) =>
  checks.length > 0 && (
    <div className="me-checks">
      {checks.map((check) => (
        <CheckLine key={check.name} check={check} />
      ))}
    </div>
  );
