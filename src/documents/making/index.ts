// The parts list and the cost of making, as files. Each writer loads when it is first used.
import { bodyOf } from "../../body";
import { DEFAULT_LOCALE, type Language } from "../../language";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { costSheet, type CostRequest } from "../../workshop/cost/sheet";
import { partsLists, partsPlan } from "../../workshop/parts-list";
import { write, type Format } from "../writers";
import { costChapter } from "./cost-chapter";
import { partsPages } from "./parts-pages";

export async function writeParts(
  format: "xlsx" | "pdf",
  worksheet: Worksheet,
  language: Language,
): Promise<Uint8Array> {
  const lists = partsLists(worksheet, bodyOf(worksheet), language);
  if (format === "pdf")
    return (await import(/* webpackChunkName: "pdf" */ "../workshop/pdf")).writePdf(
      partsPages(lists, language),
      lists.title,
    );
  const { planXlsx } = await import(/* webpackChunkName: "xlsx" */ "../xlsx/from-plan");
  return planXlsx(partsPlan(lists, language), "values", DEFAULT_LOCALE);
}

/** The workbook is always a portable one, since a workshop may not have the add-in. */
export async function writeCost(
  format: Format | "xlsx",
  asked: Omit<CostRequest, "body">,
  chapter?: number,
): Promise<string | Uint8Array> {
  const request = { ...asked, body: bodyOf(asked.worksheet) };
  if (format !== "xlsx") return write(format, costChapter(request, chapter));
  const { portableOfPlan } = await import(/* webpackChunkName: "portable" */ "../portable");
  return portableOfPlan(costSheet(request).plan, { ...DEFAULT_LOCALE, language: asked.language }).write();
}
