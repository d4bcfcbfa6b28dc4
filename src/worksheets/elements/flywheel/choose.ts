import { cheapestFirst, type Chooser } from "../../model/chooser";
import { references } from "../../model/reference";

const rows = references({ count: "flywheels", diameter: "flywheel_diameter", thickness: "flywheel_thickness" })();
const inertias = references({ needed: "inertia_needed", total: "inertia", wheel: "wheel_inertia" })();
const DISCS = [120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800];
/** A cutter that would need a larger disc than this is driven for its peak instead. */
const LARGEST_ON_A_ROTOR = 500;

/** With `onRotor`, the machine has a row that can leave the flywheel out. */
export function chooseFlywheel(chooser: Chooser, onRotor: boolean): void {
  const optional = onRotor && chooser.isFree(rows.count);
  // The drive's wheel is not chosen yet, so it does not count here. The finished machine is tried with less.
  const isEnough = () =>
    !onRotor || !(chooser.number(inertias.total) - chooser.number(inertias.wheel) < chooser.number(inertias.needed));
  if (optional) {
    chooser.addLadder({ row: rows.count, sizes: () => [0, 1] });
    chooser.put(rows.count, 0);
    if (isEnough()) return;
    chooser.put(rows.count, 1);
  }
  const all = chooser.stock.plates();
  // A disc much thinner than a twentieth of its diameter will not run true.
  const plates = (diameter: number) => all.filter((plate) => plate >= diameter / 20 && plate <= diameter / 5);
  const discs = chooser
    .options(
      rows.diameter,
      DISCS.filter((diameter) => !optional || diameter <= LARGEST_ON_A_ROTOR),
    )
    .flatMap((diameter) =>
      chooser
        .options(rows.thickness, plates(diameter).length > 0 ? plates(diameter) : all)
        .map((thickness) => ({ disc: { diameter, thickness }, cost: diameter ** 2.5 * thickness })),
    );
  chooser.addLadder({ row: rows.thickness, sizes: () => plates(chooser.number(rows.diameter)) });
  const ample = discs.filter(({ disc }) => (chooser.putEach(rows, disc), isEnough()));
  const sized = chooser.choose(
    cheapestFirst(ample.length > 0 || optional ? ample : discs),
    ({ disc }) => chooser.putEach(rows, disc),
    chooser.checksOf("flywheel"),
  );
  if (!sized && optional) chooser.put(rows.count, 0);
}
