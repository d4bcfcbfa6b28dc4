import type { Style } from "../../spreadsheet/plan";
import type { Verdict } from "../model/verdicts";

const INK = "#1F2933";
const MUTED = "#52606D";
const NAVY = "#1F3A5F";

const line: Style = { size: 10, color: INK, border: "bottom" };
const entry: Style = { ...line, color: "#0B3D91", fill: "#FFF8DC", border: "box" };

export const STYLES = {
  title: { bold: true, size: 14, color: NAVY },
  header: { bold: true, size: 10, color: "#FFFFFF", fill: NAVY },
  section: { bold: true, size: 11, color: NAVY, fill: "#DCE6F2" },
  heading: { ...line, bold: true, fill: "#F2F4F7", wrap: true },
  label: { ...line, wrap: true },
  symbol: { ...line, italic: true, align: "center" },
  value: { ...line, align: "right" },
  input: { ...entry, align: "right" },
  field: { ...entry, align: "left", numberFormat: "@" },
  unit: { ...line, color: MUTED, align: "center" },
  note: { ...line, size: 9, color: MUTED, wrap: true },
  link: { ...line, color: "#0B3D91", wrap: true },
  remark: { size: 9, italic: true, color: MUTED, wrap: true },
  check: { ...line, bold: true, wrap: true, fill: "#F2F4F7" },
} satisfies Record<string, Style>;

export const VERDICT_COLORS: Readonly<Record<Verdict, { color: string; fill: string }>> = {
  safe: { color: "#0B5A1E", fill: "#D3F2D9" },
  unsafe: { color: "#9C0006", fill: "#FFC7CE" },
  error: { color: "#9C0006", fill: "#FFE0B2" },
  advice: { color: "#6B4E00", fill: "#FFF2B3" },
  unchecked: { color: MUTED, fill: "#E4E7EB" },
};

/** Four or five figures, never an exponent, and no thousands mark that could be read as a decimal one. */
export const NUMBER_FORMATS = {
  usual: "[>=1000]0;[>=10]0.0#;0.0###",
  fine: "[>=10]0.0#;[>=0.1]0.0###;0.0######",
  // With a condition for negative numbers, LibreOffice drops the sign of those that do not meet it.
  signed: "0.0#",
  whole: "0",
  money: "#,##0.00",
};

export const styled = (base: Style, change: Style): Style => ({ ...base, ...change });
