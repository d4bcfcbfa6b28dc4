import { createDarkTheme, createLightTheme, type BrandVariants } from "@fluentui/react-components";

/** Shades round Excel's green, which is 80. */
const GREEN: BrandVariants = {
  10: "#03160b",
  20: "#052412",
  30: "#07331b",
  40: "#094223",
  50: "#0b502a",
  60: "#0c5f32",
  70: "#0e6e3a",
  80: "#107c41",
  90: "#2a9459",
  100: "#55b77f",
  110: "#6fc493",
  120: "#8ad0a7",
  130: "#a4dbbb",
  140: "#bde6ce",
  150: "#d5f0e0",
  160: "#ecf8f1",
};

export const LIGHT = createLightTheme(GREEN);
export const DARK = createDarkTheme(GREEN);
