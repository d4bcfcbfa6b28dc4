import { cheapestFirst, range, roundedUp, type Chooser } from "../../model/chooser";
import { references } from "../../model/reference";

const rows = references({
  radius: "load_radius",
  length: "rotor_length",
  speed: "load_speed",
  batch: "batch_mass",
  room: "batch_room",
  swing: "batch_swing",
  usualSwing: "batch_swing_usual",
  fits: "check_batch_fits",
})();
const RADII = [...range(2, 30).map((n) => 10 * n), ...range(16, 60).map((n) => 20 * n)];
/** In m/s. It suits a turbine in a thin liquid. */
const TIP_SPEED = 3;

/** A trough is best about one and a half diameters long, and slow enough that its batch is not flung. */
export function chooseMixer(chooser: Chooser): void {
  if (!chooser.verdictOf(rows.fits)) {
    // Nothing on the sheet says how large an impeller is meant, so this one is listed as assumed.
    const radius = (30_000 * TIP_SPEED) / (Math.PI * chooser.number(rows.speed));
    return chooser.put(rows.radius, Math.min(200, Math.max(50, roundedUp(radius, 10))));
  }
  const troughs = chooser.options(rows.radius, RADII).map((radius) => {
    chooser.putEach(rows, { radius, length: 1000 });
    const needed = (chooser.number(rows.length) * chooser.number(rows.batch)) / chooser.number(rows.room);
    const length = chooser.isFree(rows.length) ? roundedUp(Math.max(needed, radius), 10) : chooser.number(rows.length);
    const flung = chooser.number(rows.swing) > chooser.number(rows.usualSwing);
    return {
      sizes: { radius, length },
      cost: Math.abs(Math.log(length / (3 * radius))) + Number(flung) + Math.max(0, length / needed - 1.1),
    };
  });
  chooser.choose(cheapestFirst(troughs), ({ sizes }) => chooser.putEach(rows, sizes), chooser.checksOf("mixer"));
}
