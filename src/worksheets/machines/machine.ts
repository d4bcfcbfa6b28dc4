// The machine that a sheet describes. The sizer, the drawings, Remake and the pane read this, and never a row's name.
import { same, t, type Text } from "../../language";
import type { Bearings } from "../elements/bearing/section";
import type { Key } from "../elements/key/section";
import type { Driver } from "../elements/motor/section";
import type { Bar } from "../elements/shaft/bar";
import type { Load } from "../loads";
import { withLimits } from "../model/limits";
import type { Refs } from "../model/reference";
import type { Section } from "../model/section";
import type { Stage } from "../stages";
import { handOverRows } from "../stages/stage-type";

export interface Shaft extends Bar {
  readonly key?: Key;
  readonly bearings?: Bearings;
  readonly drivenBy?: Stage;
}

/** An element's own sheet describes only a piece of a machine, so any of these may be absent. */
export interface Machine {
  readonly driver?: Driver;
  /** From the driver on. */
  readonly stages: readonly Stage[];
  readonly shafts: readonly Shaft[];
  /** Absent where the load is a worked example's own. */
  readonly load?: Load;
  readonly deductsLosses?: boolean;
  /** A key or a bearing on a sheet that has no shaft. */
  readonly key?: Key;
  readonly bearings?: Bearings;
}

/** A section, with the piece of the machine that it hands out. */
export type Piece = Section &
  Partial<{
    readonly driver: Driver;
    readonly stage: Stage;
    readonly shaft: Bar;
    readonly key: Key;
    readonly bearings: Bearings;
  }>;

/** The pieces come in the order in which power flows, and a shaft's key and bearings follow that shaft. */
export function assemble(
  pieces: readonly Piece[],
  facts?: Pick<Machine, "load" | "deductsLosses">,
): { sections: Section[]; machine: Machine } {
  const [stages, shafts, alone]: [Stage[], Shaft[], Pick<Machine, "key" | "bearings">] = [[], [], {}];
  for (const { stage, shaft, key, bearings } of pieces) {
    if (stage) stages.push(stage);
    if (shaft) shafts.push({ ...shaft, drivenBy: stages.at(-1) });
    Object.assign(shafts.at(-1) ?? alone, key && { key }, bearings && { bearings });
  }
  const driver = pieces.find((piece) => piece.driver)?.driver;
  return { sections: withLimits(pieces), machine: { ...facts, ...alone, driver, stages, shafts } };
}

export const WORKING_SHAFT = t("Working shaft", "Poros kerja");
export const countershaftName = (n: number): Text => t(`Countershaft ${n}`, `Poros antara ${n}`);

/** One shaft along the drive, whether the machine's own or a bought part's. */
export interface Station extends Refs<"speed" | "power" | "torque"> {
  readonly label: Text;
}

export function stationsOf({ driver, stages, shafts, deductsLosses }: Machine): Station[] {
  const [first] = stages;
  if (!driver || !first) return [];
  function labelAfter(stage: Stage, i: number): Text {
    if (i === stages.length - 1) return WORKING_SHAFT;
    if (shafts.some(({ drivenBy }) => drivenBy === stage)) return countershaftName(i + 1);
    return stage.kind === "reducer"
      ? t("Reducer's output", "Keluaran reduser")
      : t("Reducer's input", "Masukan reduser");
  }
  return [
    { label: same("Motor"), speed: first.rows.speedIn, power: first.rows.powerIn, torque: handOverRows().torqueIn },
    ...stages.map((stage, i) => {
      const { powerOut, torqueOut } = handOverRows(stage.prefix);
      return {
        label: labelAfter(stage, i),
        speed: stage.rows.speedOut,
        power: deductsLosses ? powerOut : stage.rows.powerIn,
        torque: torqueOut,
      };
    }),
  ];
}
