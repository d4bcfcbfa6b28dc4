import type { Language } from "../language";
import { figure, withUnit } from "../units/format";

/** A figure for reading. Thousands are never grouped, so a separator can only be the decimal one. */
export const written = (value: number, unit: string, language: Language, digits = 5): string =>
  withUnit(figure(value, digits).replace(".", language === "id" ? "," : "."), unit).replace(" ", "\u00a0");
