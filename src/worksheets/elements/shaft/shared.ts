import { t } from "../../../language";

export const THICKER = t(
  "Use a thicker shaft or a stronger steel, or move the loads nearer the bearings",
  "Perbesar poros atau pakai baja lebih kuat, atau dekatkan beban ke bantalan",
);
export const shaftProperty = (which: string) => `MATERIAL_PROPERTY(shaft_material, "${which}")`;
/** Where none is listed, it follows from a Poisson's ratio of 0.3. */
export const SHEAR_MODULUS = `IFERROR(${shaftProperty("G")}, ${shaftProperty("E")}/2.6)`;

/** Sularso's limits, in mm and degrees a metre. They suit machine tools and shafts with gears. */
export const BOOK_SAG = 0.3;

export const BOOK_TWIST = 0.25;
