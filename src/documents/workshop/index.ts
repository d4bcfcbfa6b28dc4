// The files that a workshop builds from. The body and each writer load when they are first used.
import { Refusal } from "../../refusal";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { pause } from "../pause";
import type { DrawingOptions } from "./title-block";

export type DrawingFormat = "pdf" | "dxf" | "step";

export const loadBody = () => import(/* webpackChunkName: "body" */ "../../body");

/** Lays the machine out with pauses. The body is then remembered for whatever asks for it next. */
export async function awaitBody(worksheet: Worksheet) {
  const steps = (await loadBody()).bodyInSteps(worksheet);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await pause();
  }
}

export async function writeDrawings(
  format: DrawingFormat,
  worksheet: Worksheet,
  options: DrawingOptions,
): Promise<string | Uint8Array> {
  const { language } = options;
  const body = await awaitBody(worksheet);
  if (body instanceof Refusal) throw body;
  if (format === "step") return (await import(/* webpackChunkName: "step" */ "./step")).writeStep(body, language);
  const sheets = (await import(/* webpackChunkName: "drawings" */ "./pages")).sheetsOf(worksheet, options);
  return format === "pdf"
    ? (await import(/* webpackChunkName: "pdf" */ "./pdf")).writePdf(sheets, worksheet.title[language])
    : (await import(/* webpackChunkName: "dxf" */ "./dxf")).writeDxf(sheets);
}
