import { SCREW_SPEEDS } from "../../../tables/data/screws";
import { inMm, type Chooser } from "../../model/chooser";
import { references } from "../../model/reference";

const rows = references({
  diameter: "screw_diameter",
  pitch: "screw_pitch",
  speed: "screw_speed",
  slowest: "screw_speed_min",
  fastest: "screw_speed_max",
  wanted: "capacity_wanted",
  capacity: "net_capacity",
  bestCapacity: "best_capacity",
})();

export function chooseScrew(chooser: Chooser): void {
  const options = chooser
    .options(
      rows.diameter,
      SCREW_SPEEDS.rows.map(({ diameter }) => inMm(diameter)),
    )
    .flatMap((diameter) => [1, 0.8].map((share) => ({ diameter, pitch: share * diameter })));
  const takeWith = (reachable: (speed: number) => number) => (sizes: (typeof options)[number]) => {
    chooser.putEach(rows, sizes);
    const capacity = chooser.number(rows.capacity) || chooser.number(rows.bestCapacity);
    const needed = (chooser.number(rows.speed) * chooser.number(rows.wanted)) / capacity / chooser.speedMargin;
    // Far above its highest speed a screw would read “not checked”, which must not pass for a choice.
    const fastest = 1.5 * chooser.number(rows.fastest) || Infinity;
    const slowest = chooser.number(rows.slowest) || 1;
    chooser.put(
      rows.speed,
      reachable(Math.ceil(Math.max(needed < 1000 ? Math.min(needed, fastest) : slowest, slowest))),
    );
  };
  // Where the train can give no speed that suits a screw, the screw is right and the train misses.
  if (
    !chooser.choose(
      options,
      takeWith((speed) => chooser.reachable(speed)),
      chooser.checksOf("screw"),
    )
  )
    chooser.choose(
      options,
      takeWith((speed) => speed),
      chooser.checksOf("screw"),
    );
}
