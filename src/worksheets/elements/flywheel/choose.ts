import { cheapestFirst, type Chooser } from "../../model/chooser";
import { references } from "../../model/reference";

const rows = references({ count: "flywheels", diameter: "flywheel_diameter", thickness: "flywheel_thickness" })();
const DISCS = [120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800];
/** A cutter that would need a larger disc than this is driven for its peak instead. */
const LARGEST_ON_A_ROTOR = 500;

/** With `onRotor`, the machine has a row that can leave the flywheel out. */
export function chooseFlywheel(chooser: Chooser, onRotor: boolean): void {
  const optional = onRotor && chooser.isFree(rows.count);
  if (optional) chooser.put(rows.count, 1);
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
  const sized = chooser.choose(
    cheapestFirst(discs),
    ({ disc }) => chooser.putEach(rows, disc),
    chooser.checksOf("flywheel"),
  );
  if (!sized && optional) chooser.put(rows.count, 0);
}
