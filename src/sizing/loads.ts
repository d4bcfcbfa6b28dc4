// The parts that belong to a load or to a frame.
import { listedSections } from "../mechanics/frame/section-name";
import { THREADS } from "../tables/data/bolts";
import { PIPE_SIZES } from "../tables/data/pipes";
import { SCREW_SPEEDS } from "../tables/data/screws";
import { once } from "../worksheets/model/common-rows";
import type { Section } from "../worksheets/model/rows";
import { inMm } from "./stock";
import { cheapestFirst, checksIn, range, type Trial } from "./trial";

/** `reachable` raises a speed to the next that the drive can give. */
export function sizeScrew(trial: Trial, screw: Section, reachable: (speed: number) => number): boolean {
  // A drive may fall short of the speed by its tolerance.
  const margin = trial.has("speed_tolerance") ? 1 - trial.number("speed_tolerance") / 100 : 1;
  const options = trial
    .options(
      "screw_diameter",
      SCREW_SPEEDS.rows.map(({ diameter }) => inMm(diameter)),
    )
    .flatMap((screw_diameter) => [1, 0.8].map((share) => ({ screw_diameter, screw_pitch: share * screw_diameter })));
  function take(sizes: (typeof options)[number]): void {
    trial.put(sizes);
    const capacity = trial.number("net_capacity") || trial.number("best_capacity");
    const needed = (trial.number("screw_speed") * trial.number("capacity_wanted")) / capacity / margin;
    const slowest = trial.number("screw_speed_min") || 1;
    trial.put({ screw_speed: reachable(Math.ceil(Math.max(needed < 1000 ? needed : slowest, slowest))) });
  }
  return trial.choose(options, take, checksIn(screw));
}

/** The least pipe that the sheet has no advice against: a pipe at its very limit would cost a larger motor. */
export function sizePipe(trial: Trial, pump: Section): boolean {
  const steps = once(() =>
    [...new Set(PIPE_SIZES.rows.filter(({ schedule }) => schedule === 40).map(({ bore }) => inMm(bore)))].sort(
      (a, b) => a - b,
    ),
  );
  const roomy = (bore: number) => (
    trial.put({ pipe_bore: bore }),
    trial.verdict({ name: "check_usual_flow_speed" }) === "safe"
  );
  const usual = steps().filter(roomy);
  return trial.climb({ name: "pipe_bore", steps: () => (usual.length > 0 ? usual : steps()) }, checksIn(pump));
}

const PLATES = [6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 60, 80, 100];
const DISCS = [120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800];
/** A cutter that would need more than this is driven for its peak instead. */
const LARGEST_ON_A_ROTOR = 500;

export function sizeFlywheel(trial: Trial, flywheel: Section): boolean {
  const optional = trial.isFree("flywheels");
  trial.put({ flywheels: 1 });
  // A disc much thinner than a twentieth of its diameter will not run true.
  const plates = (diameter: number) => PLATES.filter((plate) => plate >= diameter / 20 && plate <= diameter / 5);
  const discs = trial
    .options(
      "flywheel_diameter",
      DISCS.filter((diameter) => !optional || diameter <= LARGEST_ON_A_ROTOR),
    )
    .flatMap((flywheel_diameter) =>
      trial
        .options("flywheel_thickness", plates(flywheel_diameter).length > 0 ? plates(flywheel_diameter) : PLATES)
        .map((flywheel_thickness) => ({
          disc: { flywheel_diameter, flywheel_thickness },
          cost: flywheel_diameter ** 2.5 * flywheel_thickness,
        })),
    );
  trial.ladders.set("flywheel_thickness", {
    name: "flywheel_thickness",
    steps: () => plates(trial.number("flywheel_diameter")),
  });
  const sized = trial.choose(cheapestFirst(discs), ({ disc }) => trial.put(disc), checksIn(flywheel));
  if (!sized && optional) trial.put({ flywheels: 0 });
  return sized || optional;
}

const angles = once(() =>
  listedSections("angle")
    .sort((a, b) => a.section.area - b.section.area)
    .map(({ name }) => name),
);

export function sizeFrame(trial: Trial): boolean {
  const [beam, leg, bolts, welds] = trial.template.sections;
  const sizes = () =>
    THREADS.rows
      .filter(({ firstChoice, diameter }) => firstChoice.en === "yes" && inMm(diameter) >= 6)
      .map(({ size }) => size);
  function take(section: unknown): void {
    trial.put({ beam_section: String(section) });
    if (!trial.settling && trial.failing(checksIn(beam))) return;
    trial.climb({ name: "leg_section", steps: angles }, checksIn(leg));
    trial.climb({ name: "weld_leg", steps: () => range(2, 20) }, checksIn(welds));
  }
  const framed = trial.climb({ name: "beam_section", steps: angles, take }, checksIn(beam, leg, welds));
  return trial.climb({ name: "bolt", steps: sizes }, checksIn(bolts)) && framed;
}
