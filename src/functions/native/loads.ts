import { findFluid } from "../../mechanics/fluids";
import { findImpeller } from "../../mechanics/mixer";
import { SCREW_INCLINES, SCREW_SPEEDS } from "../../tables/data/screws";
import { WELD_MIN_SIZES } from "../../tables/data/welds";
import { smallestWeld } from "../../mechanics/frame/weld";
import { DEGREE, MM } from "../../units/constants";
import { ABOUT, provided, under, type Form, type Forms } from "./form";

/** Each round gains most of a digit, from a start that is within 3 %. */
const COLEBROOK_ROUNDS = 10;

const friction: Form = (to, { reynolds, roughness, diameter }) => {
  if (to.word("method") !== "colebrook" || !diameter) to.cannot();
  const rough = to.step("roughness", `${roughness}/(3.7*${diameter})`);
  let root = to.step("start", `-2*LOG10(${rough}+5.74/MAX(${reynolds}, 2300)^0.9)`);
  for (let round = 1; round <= COLEBROOK_ROUNDS; round++)
    root = to.step(`round${round}`, `-2*LOG10(${rough}+2.51*${root}/MAX(${reynolds}, 2300))`);
  to.require(`2*${roughness}*${ABOUT}<${diameter}`);
  return `IF(${reynolds}<2300, 64/${reynolds}, 1/${root}^2)`;
};

const fluidProperty: Form = (to, { fluid, property, celsius }) => {
  to.mayBeBlank("celsius");
  const temperatures = (name = "") => findFluid(name).flatMap((row) => row.celsius ?? []);
  // Called apart, so that a fluid with no stated temperature is refused only when one is asked.
  return `IF(${celsius}="", FLUID_PROPERTY(${fluid}, ${property}), ${to.apart((alone) => alone.sampled("celsius", temperatures, "linear"))})`;
};

export const LOAD_FORMS: Forms = {
  PIN_FORCES(to, { torque, pins_per_ring }) {
    const radii = to.cells("radii").flat();
    to.require(`COUNT(${radii.join(", ")})=${radii.length}`, `MIN(${radii.join(", ")})>0`);
    const sum = to.step("sum", radii.map((radius) => `${radius}^2`).join("+"));
    return radii.map((radius) => [`1000*${torque}*${radius}/(${pins_per_ring}*${sum})`]);
  },
  SCREW_INCLINE_FACTOR: (to) =>
    to.sampled("angle", () => SCREW_INCLINES.rows.map(({ angle }) => angle / DEGREE), "linear"),
  SCREW_SPEED_LIMIT: (to) =>
    to.sampled(
      "diameter",
      () => SCREW_SPEEDS.rows.flatMap(({ diameter }) => [under(diameter / MM), diameter / MM]),
      "step",
    ),
  SCREW_POWER(to, { resistance, angle, diameter }) {
    to.require(`${resistance}+SIN(RADIANS(${angle}))>=0`);
    return to.equation(diameter ? {} : { D: "0" });
  },
  GRINDING_ENERGY: provided("{product_size}<{feed_size}"),
  FLUID_PROPERTY: fluidProperty,
  PIPE_FRICTION_FACTOR: friction,
  PIPE_MINOR_LOSS(to, { velocity }) {
    const coefficients = to.cells("coefficients").flat();
    const list = coefficients.join(", ");
    to.require(`COUNT(${list})=${coefficients.length}`, `MIN(${list})>=0`);
    return `${coefficients.length > 1 ? `SUM(${list})` : list}*${velocity}^2/(2*9.80665)`;
  },
  FLYWHEEL_ENERGY: provided("{low_speed}<={speed}"),
  MIXER_POWER(to) {
    if (!to.isWord("impeller")) to.cannot();
    const [K_p = "", N_p = ""] = (["Kp", "Np"] as const).map((key) =>
      to.figure(key, ["impeller"], (name) => findImpeller(name)[key]),
    );
    return to.equation({ K_p, N_p });
  },

  // A beam's figures are in proportion to its load and a power of its span, so the function itself gives each factor.
  BEAM_MOMENT: (_, { length, load, support, distribution }) =>
    `BEAM_MOMENT(1000, 1, ${support}, ${distribution})*${load}*${length}/1000`,
  BEAM_STRESS: (to, { moment, section, axis }) =>
    to.isWord("section") ? `ABS(${moment})*BEAM_STRESS(1, ${section}, ${axis})` : to.cannot(),
  BEAM_DEFLECTION: (to, { length, load, section, support, distribution, axis, modulus }) =>
    to.isWord("section")
      ? `BEAM_DEFLECTION(1000, 1, ${section},,, ${axis}, 1000)*BEAM_DEFLECTION(1000, 1, "square 10", ${support}, ${distribution})/BEAM_DEFLECTION(1000, 1, "square 10")*${load}*(${length}/1000)^3*1000/${modulus}`
      : to.cannot(),
  COLUMN_LOAD: (to, { section }) =>
    to.equation({ r: `SECTION_PROPERTY(${section}, "rmin")`, A: `SECTION_PROPERTY(${section}, "area")` }),
  BOLT_STRESS(to, { tension, shear, size }) {
    to.require(`${tension}+${shear}>0`);
    return to.equation({ A_s: `1/BOLT_STRESS(1, 0, ${size})` });
  },
  WELD_STRESS(to, { depth, shear, moment, torque, axial }) {
    if (to.word("pattern") !== "sides" || to.word("method") !== "vector" || torque !== "0") to.cannot();
    to.require(`ABS(${shear})+ABS(${moment})+ABS(${axial})>0`);
    return to.equation({ l: `2*${depth}`, I_x: `${depth}^3/6`, y: `${depth}/2`, x: "0", J: "1" });
  },
  WELD_ALLOWABLE: (to, { electrode, yield: base }) =>
    to.isWord("electrode") && base ? to.equation({ S_e: `WELD_ALLOWABLE(${electrode})/0.3` }) : to.cannot(),
  WELD_MIN_SIZE(to, { thickness }) {
    const points = () => WELD_MIN_SIZES.rows.map((row) => (row.to ?? 1000) / MM);
    return `MIN(${thickness}, ${to.curve({ symbol: "least", of: [], points, figure: (x) => smallestWeld(x * MM) / MM, reading: "step" }, `${thickness}`)})`;
  },
};
