// What the drawings need to know of a worksheet's stages. Sizes are in mm.
import { t, type Language, type Text } from "../../language";
import { patternFiller } from "../../worksheets/results/assemble";
import type { StageKind } from "../../worksheets/model/rows";
import type { Worksheet, WorksheetSection } from "../../worksheets/results/worksheet";

export interface Frame {
  readonly language: Language;
  /** In pixels, 280 at least. */
  readonly width: number;
}

interface StageRows {
  readonly words: Text;
  /** The rows with the diameter of the driving wheel and of the driven one. */
  readonly pitch?: readonly [string, string];
  readonly outer?: readonly [string, string];
  readonly width?: string;
  readonly wheel?: Text;
}

const TEETH = t("{driver_teeth} and {driven_teeth} teeth", "{driver_teeth} dan {driven_teeth} gigi");

export const STAGE_ROWS: Readonly<Record<StageKind, StageRows>> = {
  belt: {
    words: t(
      "V-belt {belts} × {belt}; pitch Ø {d_motor} and Ø {d_driven}",
      "Sabuk-V {belts} × {belt}; jarak bagi Ø {d_motor} dan Ø {d_driven}",
    ),
    pitch: ["d_motor", "d_driven"],
    outer: ["motor_pulley_outer", "driven_pulley_outer"],
    width: "pulley_width",
    wheel: t("Pulley", "Puli"),
  },
  chain: {
    words: t(`Chain {chain}, {links} links; ${TEETH.en}`, `Rantai {chain}, {links} mata; ${TEETH.id}`),
    pitch: ["driver_sprocket", "driven_sprocket"],
    outer: ["driver_sprocket_outer", "driven_sprocket_outer"],
    width: "sprocket_width",
    wheel: t("Sprocket", "Sproket"),
  },
  gear: {
    words: t(`Gears of module {gear_module}; ${TEETH.en}`, `Roda gigi modul {gear_module}; ${TEETH.id}`),
    pitch: ["driver_gear", "driven_gear"],
    outer: ["driver_gear_outer", "driven_gear_outer"],
    width: "face_width",
    wheel: t("Gear", "Roda gigi"),
  },
  reducer: { words: t("Worm reducer {reducer} 1:{reducer_ratio}", "Reduser cacing {reducer} 1:{reducer_ratio}") },
  coupling: {
    words: t("Coupling {coupling}", "Kopling {coupling}"),
    outer: ["coupling_outer", "coupling_outer"],
    wheel: t("Coupling", "Kopling"),
  },
};

export type Stage = WorksheetSection & { readonly kind: StageKind };
export const isStage = (section: WorksheetSection): section is Stage => Object.hasOwn(STAGE_ROWS, section.kind ?? "");

export function readerOf(worksheet: Worksheet, language: Language) {
  const fill = patternFiller(worksheet);
  return {
    /** NaN where the row is absent, in error, or no size. */
    size: (prefix: string, name = ""): number => {
      const value = worksheet.value(prefix + name);
      return typeof value === "number" && value > 0 ? value : NaN;
    },
    words: (prefix: string, pattern: Text | string): string =>
      fill((typeof pattern === "string" ? pattern : pattern[language]).replaceAll("{", `{${prefix}`), language),
  };
}
