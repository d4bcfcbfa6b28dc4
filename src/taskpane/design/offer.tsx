import { Button } from "@fluentui/react-components";
import { memo, useId, useMemo } from "react";
import { t } from "../../language";
import { methodOf, missText, type SizedDesign } from "../../sizing";
import { Calculation, templateFor, worksheetOf, type UnitSystem } from "../../worksheets";
import { checksToFix, comparison, placedLabel } from "../../worksheets/results/as-text";
import { Note } from "../controls/note";
import { CheckLines, Tally } from "../rows/checks";
import { DrivePicture, PartsTable } from "../rows/overview";
import { useAdd } from "../sheets/use-add";
import { usePane } from "../shell/context";
import { useOwnStock } from "../workshop/own-stock";
import { tightest } from "./findings";
import { Design } from "../../worksheets/design/design";
import { assumptionsOf } from "../../worksheets/results/data";
import { Assumptions } from "../rows/assumptions";

const WORDS = {
  cautions: t("Warnings for whoever builds it", "Peringatan bagi pembuatnya"),
  insert: t("Insert this sheet", "Sisipkan lembar ini"),
  keep: t("Use this design", "Pakai rancangan ini"),
};
const tightestWords = (percent: number) =>
  t(`Tightest check, at ${percent} % of its limit`, `Pemeriksaan paling kritis, ${percent} % dari batasnya`);

interface Props {
  readonly sized: SizedDesign;
  readonly units: UnitSystem;
  /** The rows that the user is most likely to change, parted by spaces. */
  readonly suspects: string;
  /** The rows that the page has fields for, parted by spaces. */
  readonly asked: string;
  /** What was typed with a unit, by row, as JSON. */
  readonly texts: string;
}

/** One train for the duty. */
export const Offer = memo(function Offer({ sized, units, suspects, asked, texts }: Props) {
  const { say, language, host } = usePane();
  const add = useAdd();
  const id = useId();
  const ofStock = useOwnStock().own?.kit.stockText(sized);
  const { chosen, reason } = sized;
  const design = useMemo(() => ({ ...sized.design, typed: JSON.parse(texts) as Design["typed"] }), [sized, texts]);
  const worksheet = useMemo(() => {
    const template = templateFor(design.sheet, methodOf(design.values));
    return worksheetOf(new Calculation(template, design.values), { units, language, design, unfixed: chosen });
  }, [design, chosen, units, language]);
  const [miss, tight] = [missText(worksheet, sized, suspects.split(" ")), tightest(worksheet, sized)];
  return (
    <article className="me-card" aria-labelledby={id}>
      <h3 id={id}>{say(worksheet.title)}</h3>
      {reason && <p>{say(reason)}</p>}
      {ofStock && <Note tone="info">{say(ofStock)}</Note>}
      {miss && <Note tone="error">{say(miss)}</Note>}
      <DrivePicture worksheet={worksheet} />
      <PartsTable worksheet={worksheet} />
      {tight && !sized.miss && (
        <p>
          <small>{say(tightestWords(Math.floor(100 * tight.usage)))}</small>
          {placedLabel(tight.check, language)}: {comparison(tight.check, language)}
        </p>
      )}
      <Tally worksheet={worksheet} />
      <CheckLines checks={checksToFix(worksheet)} />
      {worksheet.remarks.length > 0 && (
        <details>
          <summary>{say(WORDS.cautions)}</summary>
          {worksheet.remarks.map((remark) => (
            <p key={remark.en}>{say(remark)}</p>
          ))}
        </details>
      )}
      <Assumptions data={assumptionsOf(worksheet).filter(({ row }) => !asked.split(" ").includes(row.name))} />
      <Button
        appearance={sized.miss ? "secondary" : "primary"}
        aria-describedby={id}
        onClick={() => add({ design, unfixed: chosen, units, language, mine: {} })}
      >
        {say(host ? WORDS.insert : WORDS.keep)}
      </Button>
    </article>
  );
});
