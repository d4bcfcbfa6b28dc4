import { t } from "../language";
import { show } from "../units/format";
import type { Demand } from "./sift";

const SPEED_TOLERANCE = 0.03;
const CENTER_TOLERANCE = 0.1;

export const speedError = (reached: number, wanted: number): number => Math.abs(reached / wanted - 1);
export const nearSpeed = (reached: number, wanted: number): boolean => speedError(reached, wanted) <= SPEED_TOLERANCE;

export const demandSpeed = (wanted: number): Demand<{ readonly drivenSpeed: number }> => ({
  shortfall: ({ drivenSpeed }) => speedError(drivenSpeed, wanted) - SPEED_TOLERANCE,
  fault: ({ drivenSpeed }) =>
    t(
      `driven_speed ${show(wanted, "speed")} needs a ratio that one stage cannot give; the nearest is ${show(drivenSpeed, "speed")}. Use two stages`,
      `driven_speed ${show(wanted, "speed")} perlu rasio yang tak tercapai satu tingkat; yang terdekat ${show(drivenSpeed, "speed")}. Pakai dua tingkat`,
    ),
});

export const demandCenter = (wanted: number): Demand<{ readonly center: number }> => ({
  shortfall: ({ center }) => Math.abs(center / wanted - 1) - CENTER_TOLERANCE,
  fault: ({ center }) =>
    t(
      `center ${show(wanted, "length")} cannot be met within 10 % by a drive that carries the power and wraps 120°; the nearest is ${show(center, "length")}`,
      `center ${show(wanted, "length")} tidak tercapai dalam 10 % oleh transmisi yang memikul dayanya dengan sudut kontak 120°; yang terdekat ${show(center, "length")}`,
    ),
});

/** Shafts at least this far apart give a wrap of 120°. */
export const centerForWrap = (small: number, large: number): number => (large - small) * (1 + 1e-9);

export const demandVelocity = <Option extends { readonly velocity: number }>(
  limit: (option: Option) => number,
): Demand<Option> => ({
  shortfall: (option) => option.velocity / limit(option) - 1,
  fault(option) {
    const [got, most] = [show(option.velocity, "velocity"), show(limit(option), "velocity")];
    return t(
      `the speed is too high: the slowest drive runs at ${got}, above its limit of ${most}`,
      `putaran terlalu tinggi: transmisi paling lambat bergerak ${got}, di atas batasnya ${most}`,
    );
  },
});

export const demandPower = <Option>(wanted: number, carried: (option: Option) => number): Demand<Option> => ({
  shortfall: (option) => wanted - carried(option),
  fault(option) {
    const [got, most] = [show(wanted, "power"), show(carried(option), "power")];
    return t(
      `design_power ${got} is too much at these speeds; the strongest drive carries ${most}`,
      `design_power ${got} terlalu besar pada putaran ini; transmisi terkuat memikul ${most}`,
    );
  },
});
