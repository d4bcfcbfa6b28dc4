// A file gives a colour by its value, by its place in the theme, or by its place in the palette of Excel 97.
import { all, first, type Tag } from "./xml";

export type ColorOf = (tag: Tag | undefined) => string | undefined;

/** In the order of their numbers, which is not the order in the theme. */
const THEME_COLORS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
const OFFICE_THEME = "FFFFFF 000000 E7E6E6 44546A 4472C4 ED7D31 A5A5A5 FFC000 5B9BD5 70AD47 0563C1 954F72".split(" ");
const PRIMARIES = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
const PALETTE = `${PRIMARIES} ${PRIMARIES}
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(
  /\s+/,
);

/** A tint moves the lightness toward black or white, and keeps the hue and the saturation. */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const light = (Math.max(...channels) + Math.min(...channels)) / 2;
  const moved = tint < 0 ? light * (1 + tint) : light + (1 - light) * tint;
  const room = (lightness: number) => Math.min(lightness, 1 - lightness);
  const spread = room(light) === 0 ? 0 : room(moved) / room(light);
  const bytes = channels.map((channel) => Math.round(255 * (moved + (channel - light) * spread)));
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function readColors(styles: Tag | undefined, theme: Tag | undefined): ColorOf {
  const themed = THEME_COLORS.map((name, index) => {
    const { lastClr, val } = first(theme, "themeElements", "clrScheme", name)?.children[0]?.attributes ?? {};
    return lastClr ?? val ?? OFFICE_THEME[index];
  });
  const own = all(styles, "colors", "indexedColors", "rgbColor").map(({ attributes }) => attributes.rgb);
  return (tag) => {
    const { rgb, theme: place, indexed, tint } = tag?.attributes ?? {};
    const given = rgb ?? themed[Number(place)] ?? own[Number(indexed)] ?? PALETTE[Number(indexed)];
    const [hex] = /[\dA-F]{6}$/i.exec(given ?? "") ?? [];
    return hex && `#${tinted(hex, Math.max(-1, Math.min(1, Number(tint) || 0))).toUpperCase()}`;
  };
}
