import type { LoadedShaft, Worksheet } from "../../worksheets/results/worksheet";
import { driveDrawing } from "./drive";
import { freeBodyDrawing } from "./free-body";
import { shaftPartDrawing } from "./shaft-part";
import type { Frame } from "./shapes";
import { svgOf } from "./svg";

/** The drive to scale. Nothing where the sheet has none, or one of its sizes is in error. */
export function driveSvg(worksheet: Worksheet, frame: Frame): string | undefined {
  const drawing = driveDrawing(worksheet, frame);
  return drawing && svgOf(drawing);
}

/** One shaft, dimensioned, with its wheels, keyways and bearings. */
export function shaftPartSvg(worksheet: Worksheet, shaft: LoadedShaft, frame: Frame): string | undefined {
  const drawing = shaftPartDrawing(worksheet, shaft, frame);
  return drawing && svgOf(drawing);
}

/** Loads and supports, shear and moment. */
export const shaftSvg = (shaft: LoadedShaft, frame: Frame): string => svgOf(freeBodyDrawing(shaft, frame));
