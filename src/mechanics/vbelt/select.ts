import { Refusal } from "../../refusal";
import { cite, withCitations } from "../../tables/citations";
import { VBELT_RATING_CONSTANTS } from "../../tables/data/vbelt-ratings";
import { atLeast, atMost, least, roundUp, span } from "../../tables/search";
import { MM } from "../../units/constants";
import {
  centerForWrap,
  demandCenter,
  demandPower,
  demandSpeed,
  demandVelocity,
  nearSpeed,
  speedError,
} from "../drive-demands";
import { loopCenter, loopLength, loopWrap } from "../open-drive";
import { rimSpeed } from "../power";
import { shortlist, sift } from "../sift";
import {
  beltSpeedLimit,
  findGroove,
  findSection,
  pulleyOuterDiameter,
  pulleyWidth,
  stockBelts,
  type Belt,
  type Section,
} from "./parts";
import { arcFactor, fittedPower, lengthFactor, lengthFactorRows, type Grade, type RatingFit } from "./rating";
import { stockPulleys } from "./stock-pulleys";
import { beltShaftLoad, DRY_FRICTION, slackTension } from "./tension";

export const MOST_BELTS = 10;
const R20 = [100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900];

/** Pitch diameters that are made to order. They are tried only where no stock pulleys will do. */
const TO_ORDER = [71, 80, 90, ...R20, ...R20.slice(0, 7).map((size) => size * 10)].map((size) => size * MM);

export interface BeltDrive {
  readonly section: Section;
  readonly driver: number;
  readonly driven: number;
  readonly belt: Belt;
  readonly count: number;
  readonly center: number;
  readonly wrap: number;
  readonly drivenSpeed: number;
  readonly velocity: number;
  /** With the arc and length factors. */
  readonly powerPerBelt: number;
  readonly shaftLoad: number;
}

function drivesOf(
  fit: RatingFit,
  design: number,
  driverSpeed: number,
  wantedSpeed: number,
  wantedCenter: number,
  toOrder: readonly number[],
) {
  const [section, groove, factors] = [findSection(fit.section), findGroove(fit.section), lengthFactorRows(fit)];
  const [shortest, longest] = span(factors, (row) => row.length);
  const belts = stockBelts(section, "inch").filter(
    ({ length }) => atLeast(length, shortest) && atMost(length, longest),
  );
  const [, longestBelt] = span(belts, (belt) => belt.length);

  function drive(small: number, large: number) {
    const [driver, driven] = wantedSpeed <= driverSpeed ? [small, large] : [large, small];
    const touching = (pulleyOuterDiameter(small, groove) + pulleyOuterDiameter(large, groove)) / 2;
    const clear = loopLength(small, large, Math.max(touching, centerForWrap(small, large)));
    const drivenSpeed = (driverSpeed * driver) / driven;
    return { small, large, driver, driven, drivenSpeed, clear };
  }

  const pulleys = [...stockPulleys(fit.section).map(({ pitch }) => pitch), ...toOrder];
  const smalls = pulleys.filter((size) => atLeast(size, section.allowedPulley) && atMost(size, fit.maxDiameter));
  return smalls.flatMap((small) => {
    const pairs = pulleys
      .filter((large) => large >= small)
      .map((large) => drive(small, large))
      .filter((pair) => pair.clear < longestBelt);
    // The nearest pair stays even when it misses, so that a refusal can name it.
    const nearest = least(pairs, (pair) => speedError(pair.drivenSpeed, wantedSpeed));
    return pairs
      .filter((pair) => pair === nearest || nearSpeed(pair.drivenSpeed, wantedSpeed))
      .flatMap(({ clear, large, ...pair }) => {
        const wanted = loopLength(small, large, Math.max(wantedCenter, large / 2));
        const belt = least(belts, ({ length }) => (length > clear ? Math.abs(length - wanted) : Infinity));
        if (!belt) return [];
        const center = loopCenter(small, large, belt.length);
        const [wrap, velocity] = [loopWrap(small, large, center), rimSpeed(pair.driver, driverSpeed)];
        const basic = fittedPower(fit, small, (2 * velocity) / small, large / small);
        const powerPerBelt = basic * (arcFactor(fit, wrap) ?? NaN) * lengthFactor(fit, belt.length, factors);
        const count = roundUp(design / powerPerBelt);
        const slack = slackTension(design / velocity, wrap, DRY_FRICTION);
        const shaftLoad = beltShaftLoad(slack + design / velocity, slack, wrap);
        const bulk = (small ** 2 + large ** 2) * pulleyWidth(groove, count);
        return [{ ...pair, section, belt, count, center, wrap, velocity, powerPerBelt, shaftLoad, bulk }];
      });
  });
}

/** Drives of at most four belts on a recommended pulley come first; then the least metal in the pulleys. */
export function selectBeltDrive(
  design: number,
  driverSpeed: number,
  drivenSpeed: number,
  center: number,
  grade: Grade,
): BeltDrive[] {
  const fits = VBELT_RATING_CONSTANTS.rows.filter((fit) => fit.grade === grade);
  function soundDrives(toOrder: readonly number[]) {
    const drives = withCitations(() =>
      fits.flatMap((fit) => drivesOf(fit, design, driverSpeed, drivenSpeed, center, toOrder)),
    ).value;
    return sift<(typeof drives)[number]>(drives, [
      demandSpeed(drivenSpeed),
      demandVelocity((drive) => beltSpeedLimit(drive.section)),
      demandPower(design, (drive) => MOST_BELTS * Math.max(0, drive.powerPerBelt)),
      demandCenter(center),
    ]);
  }
  function stockFirst() {
    try {
      return soundDrives([]);
    } catch (error) {
      if (error instanceof Refusal) return soundDrives(TO_ORDER);
      throw error;
    }
  }
  const best = shortlist(
    stockFirst(),
    ({ count, small, section, bulk }) => [Number(count > 4), Number(!atLeast(small, section.recommendedPulley)), bulk],
    ({ section, count }) => section.section + count,
  );
  for (const { belt } of best) cite(belt);
  return best;
}
