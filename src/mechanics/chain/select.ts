import { t } from "../../language";
import { cite, withCitations } from "../../tables/citations";
import { CHAIN_RATING_CONSTANTS } from "../../tables/data/chains";
import { show } from "../../units/format";
import { centerForWrap, demandCenter, demandPower, demandSpeed, demandVelocity } from "../drive-demands";
import { loopWrap } from "../open-drive";
import { shortlist, sift } from "../sift";
import { chainCenter, chainLinks, chainSpeed, sprocketDiameter, touchingCenter } from "./geometry";
import { chainSafetyFactor, findChain, strandFactor, strandPower, type Chain, type ChainConstants } from "./rating";

export const CHAIN_LIMITS = { fewestTeeth: 13, mostTeeth: 114, ratio: 10, velocity: 10, safetyFactor: 6 };
const SMALL_TEETH = Array.from({ length: 28 }, (_, i) => CHAIN_LIMITS.fewestTeeth + i);

export interface ChainDrive {
  readonly chain: Chain;
  readonly strands: number;
  readonly driverTeeth: number;
  readonly drivenTeeth: number;
  readonly links: number;
  readonly center: number;
  readonly wrap: number;
  readonly drivenSpeed: number;
  readonly velocity: number;
  readonly ratedPower: number;
  readonly safetyFactor: number;
}

function drivesOf(
  constants: ChainConstants,
  design: number,
  driverSpeed: number,
  wantedSpeed: number,
  wantedCenter: number,
) {
  const chain = findChain(constants.chain);
  const { pitch } = chain;
  const ratio = Math.max(driverSpeed / wantedSpeed, wantedSpeed / driverSpeed);
  // No. 41 is a light chain, sold in one strand only.
  const strandCounts = chain.chain === "41" ? [1] : [1, 2, 3, 4];
  return SMALL_TEETH.flatMap((small) => {
    const large = Math.min(Math.round(small * ratio), CHAIN_LIMITS.mostTeeth);
    const [driverTeeth, drivenTeeth] = wantedSpeed <= driverSpeed ? [small, large] : [large, small];
    const diameters = [sprocketDiameter(pitch, small), sprocketDiameter(pitch, large)] as const;
    const closest = Math.max(1.01 * touchingCenter(pitch, small, large), centerForWrap(...diameters));
    const links = chainLinks(pitch, small, large, Math.max(wantedCenter, closest));
    const center = chainCenter(pitch, small, large, links);
    const wrap = loopWrap(...diameters, center);
    const [velocity, smallSpeed] = [chainSpeed(pitch, driverTeeth, driverSpeed), (driverSpeed * driverTeeth) / small];
    const drivenSpeed = (driverSpeed * driverTeeth) / drivenTeeth;
    const oneStrand = strandPower(constants, pitch, small, smallSpeed);
    return strandCounts.map((strands) => ({
      chain,
      constants,
      strands,
      small,
      smallSpeed,
      driverTeeth,
      drivenTeeth,
      links,
      center,
      wrap,
      drivenSpeed,
      velocity,
      ratedPower: oneStrand * strandFactor(strands),
      safetyFactor: chainSafetyFactor(chain, design / velocity, strands),
    }));
  });
}

/** Centres within 80 pitches come first, then 17 to 25 teeth, then the lightest chain, extra strands counting against it. */
export function selectChainDrive(
  design: number,
  driverSpeed: number,
  drivenSpeed: number,
  center: number,
): ChainDrive[] {
  const drives = withCitations(() =>
    CHAIN_RATING_CONSTANTS.rows.flatMap((constants) => drivesOf(constants, design, driverSpeed, drivenSpeed, center)),
  ).value;
  const sound = sift<(typeof drives)[number]>(drives, [
    demandSpeed(drivenSpeed),
    {
      shortfall: (drive) => drive.smallSpeed / drive.constants.gallingSpeed - 1 - 1e-9,
      fault({ smallSpeed, constants }) {
        const [got, limit] = [show(smallSpeed, "speed"), show(constants.gallingSpeed, "speed")];
        return t(
          `the speed is too high: the small sprocket turns at ${got}, and chains are rated up to ${limit}. Use a belt`,
          `putaran terlalu tinggi: sproket kecil berputar ${got}, sedangkan rantai berlaku sampai ${limit}. Pakai sabuk`,
        );
      },
    },
    demandVelocity(() => CHAIN_LIMITS.velocity),
    demandPower(design, (drive) =>
      Math.min(drive.ratedPower, (design * drive.safetyFactor) / CHAIN_LIMITS.safetyFactor),
    ),
    demandCenter(center),
  ]);
  const best = shortlist(
    sound,
    ({ small, chain, strands, center: reached }) => [
      Number(reached > 80 * chain.pitch),
      Number(small < 17 || small > 25),
      chain.mass * strands ** 2,
      Math.abs(small - 17),
    ],
    ({ chain, strands }) => `${chain.chain}-${strands}`,
  );
  for (const { chain } of best) cite(chain);
  return best;
}
