import { t } from "../../language";
import { fails } from "../../worksheets/model/verdicts";
import { checksToFix, ORIGINS } from "../../worksheets/results/as-text";
import { assumptionsOf } from "../../worksheets/results/data";
import { stepsOf, type CheckMade, type Worksheet } from "../../worksheets/results/worksheet";
import { Note } from "../controls/note";
import { PageList } from "../controls/page-list";
import { Assumptions } from "../rows/assumptions";
import { CheckLines, Tally } from "../rows/checks";
import { DrivePicture } from "../rows/overview";
import { ShelfChoice } from "../shelf/shelf-choice";
import { usePane } from "../shell/context";
import { MAKING } from "../workshop/making-link";
import { RUN_READINGS } from "../workshop/readings-page";
import { StudyCharts } from "../workshop/study-charts";
import type { OpenSheet } from "./design-store";
import { DOCUMENTS } from "./documents-page";
import { DRAWINGS } from "./drawings-page";
import { INPUTS } from "./inputs-page";
import { MACHINE } from "./machine-page";
import { MARKING } from "./marking-page";
import { REMAKE } from "./remake-page";
import { Repair } from "./repair";
import { NO_WORKSHEET } from "./sheet-page";
import { SHOP } from "./shop-page";
import { SIZE } from "./size-page";
import { useGlance } from "./use-store";

const WORDS = {
  heading: t("This sheet", "Lembar ini"),
  edited: t(
    "Changed by hand, so the checks may not hold:",
    "Diubah dengan tangan, sehingga pemeriksaan belum tentu berlaku:",
  ),
  notCovered: t("Not covered:", "Tidak tercakup:"),
};
const adviceCount = (count: number) => t(`Advice (${count})`, `Saran (${count})`);

function Edits({ worksheet }: { readonly worksheet: Worksheet }) {
  const { say } = usePane();
  const rows = stepsOf(worksheet).flatMap<Pick<CheckMade, "label" | "edit">>((step) =>
    step.role === "loads" ? step.rows : step,
  );
  const edits = rows.flatMap(({ label, edit }) =>
    edit && edit !== "added" ? `${say(label)} (${say(ORIGINS[edit])})` : [],
  );
  return (
    edits.length > 0 && (
      <Note tone="warning">
        {say(WORDS.edited)} {edits.join(", ")}
      </Note>
    )
  );
}

function Overview({ sheet: { worksheet, unreadable } }: { readonly sheet: OpenSheet }) {
  const { say, shelf } = usePane();
  const checks = checksToFix(worksheet);
  const advice = checks.filter((check) => check.advice && !fails(check.verdict));
  const hasShaft = stepsOf(worksheet).some((step) => step.role === "loads" && !step.runs);
  const isStudy = !!worksheet.template?.study;
  const pages = [
    worksheet.template?.name === "trial" && RUN_READINGS,
    shelf && INPUTS,
    !isStudy && SIZE,
    worksheet.machine.load && MACHINE,
    hasShaft && DRAWINGS,
    worksheet.shop.length > 0 && SHOP,
    worksheet.shop.length > 0 && MAKING,
    !isStudy && MARKING,
    DOCUMENTS,
    REMAKE,
  ];
  return (
    <>
      {unreadable && <Note tone="error">{say(unreadable)}</Note>}
      <Tally worksheet={worksheet} />
      <Edits worksheet={worksheet} />
      <CheckLines checks={checks.filter((check) => !advice.includes(check))} />
      {advice.length > 0 && (
        <details>
          <summary>{say(adviceCount(advice.length))}</summary>
          <CheckLines checks={advice} />
        </details>
      )}
      <Assumptions data={assumptionsOf(worksheet)} />
      <DrivePicture worksheet={worksheet} />
      <StudyCharts worksheet={worksheet} />
      <PageList items={pages.flatMap((page) => page || [])} link={(page) => page} />
      {worksheet.remarks.map((remark) => (
        <Note key={remark.en} tone="warning">
          {say(remark)}
        </Note>
      ))}
      {worksheet.template && (
        <p className="me-aside">
          {say(WORDS.notCovered)} {say(worksheet.template.notCovered)}
        </p>
      )}
    </>
  );
}

export function ActiveSheet() {
  const { say, shelf, host } = usePane();
  const { value: glance, fault } = useGlance();
  if (shelf && !glance && !fault) return null;
  return (
    <section className="me-section">
      {shelf ? (
        <ShelfChoice shelf={shelf} />
      ) : (
        <h2 className="me-heading">
          {say(WORDS.heading)}
          {glance && `: ${glance.name}`}
        </h2>
      )}
      {fault && <Note tone="info">{say(fault)}</Note>}
      {host && glance?.clash && <Repair host={host} clash={glance.clash} />}
      {glance && (glance.sheet ? <Overview sheet={glance.sheet} /> : <p className="me-aside">{say(NO_WORKSHEET)}</p>)}
    </section>
  );
}
