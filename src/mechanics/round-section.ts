import { refuse } from "../refusal";
import { atLeast } from "../tables/search";
import { show } from "../units/format";

function refuseBore(diameter: number, bore: number): never {
  const [inner, outer] = [show(bore, "length"), show(diameter, "length")];
  refuse(
    `bore ${inner} leaves no wall; it must be less than the diameter, ${outer}`,
    `bore ${inner} tidak menyisakan dinding; harus kurang dari diameter, ${outer}`,
  );
}

export function checkBore(diameter: number, bore: number): void {
  if (bore > 0 && atLeast(bore, diameter)) refuseBore(diameter, bore);
}

export function ringArea(diameter: number, bore = 0): number {
  checkBore(diameter, bore);
  return (Math.PI / 4) * (diameter * diameter - bore * bore);
}

/** For bending. The polar moment is twice this. */
export const secondMoment = (diameter: number, bore = 0): number =>
  (ringArea(diameter, bore) * (diameter * diameter + bore * bore)) / 16;

export const sectionModulus = (diameter: number, bore = 0): number => (2 * secondMoment(diameter, bore)) / diameter;
