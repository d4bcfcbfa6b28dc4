// The files that a workshop builds from. The body and each writer load when they are first used.
import type { Worksheet } from "../../worksheets/results/worksheet";
import type { DrawingOptions } from "./title-block";

export type DrawingFormat = "pdf" | "dxf" | "step";

export const loadBody = () => import(/* webpackChunkName: "body" */ "../../body");

export async function writeDrawings(
  format: DrawingFormat,
  worksheet: Worksheet,
  options: DrawingOptions,
): Promise<string | Uint8Array> {
  const { language } = options;
  const body = (await loadBody()).bodyOf(worksheet);
  if (format === "step") return (await import(/* webpackChunkName: "step" */ "./step")).writeStep(body, language);
  const sheets = (await import(/* webpackChunkName: "drawings" */ "./pages")).sheetsOf(worksheet, options);
  return format === "pdf"
    ? (await import(/* webpackChunkName: "pdf" */ "./pdf")).writePdf(sheets, worksheet.title[language])
    : (await import(/* webpackChunkName: "dxf" */ "./dxf")).writeDxf(sheets);
}
