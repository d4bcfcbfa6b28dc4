import type { FileStyle } from "../workbook-file";
import { readColors, type ColorOf } from "./colors";
import { all, first, isOn, type Tag } from "./xml";

/** The formats that a file names by their number alone. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};
const VERTICALS: Readonly<Record<string, FileStyle["vertical"]>> = { top: "top", center: "middle", bottom: "bottom" };

const valueOf = (font: Tag | undefined, name: string) => first(font, name)?.attributes.val;
const has = (font: Tag | undefined, name: string) =>
  first(font, name) !== undefined && !["0", "false", "none"].includes(valueOf(font, name) ?? "");

function edgeOf(border: Tag | undefined, side: string, colorOf: ColorOf): string | undefined {
  const line = first(border, side);
  return (line?.attributes.style ?? "none") === "none" ? undefined : (colorOf(first(line, "color")) ?? "#000000");
}

/** A gradient is drawn in its first colour, so that light text on it can still be read. */
function fillOf(fill: Tag | undefined): Tag | undefined {
  const pattern = first(fill, "patternFill");
  if (!pattern) return first(fill, "gradientFill", "stop", "color");
  const { patternType = "none" } = pattern.attributes;
  return patternType === "none" ? undefined : first(pattern, patternType === "solid" ? "fgColor" : "bgColor");
}

export interface Styles {
  readonly cells: readonly FileStyle[];
  readonly highlights: readonly Pick<FileStyle, "color" | "fill">[];
}

export function readStyles(root: Tag | undefined, theme: Tag | undefined): Styles {
  const colorOf = readColors(root, theme);
  const [fonts, fills, borders] = [
    all(root, "fonts", "font"),
    all(root, "fills", "fill"),
    all(root, "borders", "border"),
  ];
  const formats = new Map(
    all(root, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );

  const cells = all(root, "cellXfs", "xf").map((xf): FileStyle => {
    const { fontId, fillId, borderId, numFmtId = "0" } = xf.attributes;
    const [font, border] = [fonts[Number(fontId)], borders[Number(borderId)]];
    const ink = first(font, "color");
    // The theme's black is the usual colour of text, which is left to follow light or dark.
    const isUsualInk = ink?.attributes.theme === "1" && colorOf(ink) === "#000000";
    const { horizontal, vertical = "", wrapText } = first(xf, "alignment")?.attributes ?? {};
    const format = formats.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId];
    return {
      font: valueOf(font, "name") === valueOf(fonts[0], "name") ? undefined : valueOf(font, "name"),
      size: Number(valueOf(font, "sz")) || undefined,
      bold: has(font, "b"),
      italic: has(font, "i"),
      underline: has(font, "u"),
      strike: has(font, "strike"),
      color: isUsualInk ? undefined : colorOf(ink),
      fill: colorOf(fillOf(fills[Number(fillId)])),
      align: (["left", "center", "right"] as const).find((side) => side === horizontal),
      vertical: VERTICALS[vertical],
      wrap: isOn(wrapText),
      numberFormat: format?.toLowerCase() === "general" ? undefined : format,
      edges: {
        top: edgeOf(border, "top", colorOf),
        right: edgeOf(border, "right", colorOf),
        bottom: edgeOf(border, "bottom", colorOf),
        left: edgeOf(border, "left", colorOf),
      },
    };
  });
  const highlights = all(root, "dxfs", "dxf").map((look) => ({
    color: colorOf(first(look, "font", "color")),
    fill: colorOf(first(look, "fill", "patternFill", "bgColor")),
  }));
  return { cells, highlights };
}
