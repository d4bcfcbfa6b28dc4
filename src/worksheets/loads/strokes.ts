// What the loads that cut in strokes share: a flywheel for the inertia that rotor and wheel lack.
import { t } from "../../language";
import { flywheelKey } from "../elements/flywheel/key";
import { flywheel } from "../elements/flywheel/section";
import { MIDSPAN, overhung } from "../elements/shaft/load-table";
import { CHOSEN, WHOLE } from "../model/common-rows";
import { refer } from "../model/reference";
import { from, input, onlyWhen, type LoadRow } from "../model/rows";

export const HAS_FLYWHEEL = "flywheels>0";
export const FLYWHEELS = input(
  "flywheels",
  t("Flywheels added: 1 or 0", "Roda gila tambahan: 1 atau 0"),
  "",
  "number",
  1,
  { ...WHOLE, ...CHOSEN, allow: "zero", max: 1 },
);
export const TOTAL_INERTIA = `rotor_inertia+wheel_inertia+IF(${HAS_FLYWHEEL}, flywheel_inertia, 0)`;

/** During a stroke, each turning part gives up torque in proportion to its inertia. */
export const shareOf = (part: string) => `MAX(0, peak_torque-mean_torque)*${part}/MAX(inertia, ${part}, 0.000001)`;

const WIDTH = "MAX(flywheel_thickness, flywheel_hub)";
const OUTSIDE = overhung(
  "flywheel_overhang",
  t("From the flywheel to its bearing", "Jarak roda gila ke bantalannya"),
  "left",
  70,
  WIDTH,
  "shaft_diameter",
  HAS_FLYWHEEL,
);

/** `needed` is the condition that inertia is of use. Beside an overhung rotor, the flywheel stands `between` the bearings. */
export function strokes(
  needed: string,
  { between = false, fluctuation }: { readonly between?: boolean; readonly fluctuation?: number } = {},
) {
  const line: LoadRow = {
    label: t("Flywheel", "Roda gila"),
    position: -70,
    follows: { position: `IF(${HAS_FLYWHEEL}, ${between ? MIDSPAN : OUTSIDE.position}, support_a)` },
    vertical: from(`IF(${HAS_FLYWHEEL}, 9.80665*flywheel_mass, 0)`),
    width: `flywheels*${WIDTH}`,
    when: HAS_FLYWHEEL,
    wheel: {
      caption: t(
        "Flywheel Ø {flywheel_diameter} × {flywheel_thickness}",
        "Roda gila Ø {flywheel_diameter} × {flywheel_thickness}",
      ),
      overhang: between ? undefined : refer(OUTSIDE.row.name),
      diameter: refer("flywheel_diameter"),
      width: refer("flywheel_thickness"),
    },
  };
  return {
    line,
    section: flywheel({
      energy: from("stroke_energy"),
      speed: from("load_speed"),
      bore: from("shaft_diameter"),
      diameter: 250,
      thickness: 16,
      fluctuation,
      onRotor: { when: HAS_FLYWHEEL, needed },
    }),
    before: between ? [] : [OUTSIDE.row],
    onShaft: onlyWhen(HAS_FLYWHEEL, flywheelKey(shareOf("flywheel_inertia"))),
    diameter: "flywheels*flywheel_diameter",
  };
}
