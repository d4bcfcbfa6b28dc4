// The geometry that belts and chains share: a loop round two wheels, on their pitch diameters.

/** The textbook approximation, good to 0.1 % while the wrap is above 120°. */
export const loopLength = (diameter1: number, diameter2: number, center: number): number =>
  2 * center +
  (Math.PI / 2) * (diameter1 + diameter2) +
  ((diameter2 - diameter1) * (diameter2 - diameter1)) / (4 * center);

export function loopCenter(diameter1: number, diameter2: number, length: number): number {
  const straight = length - (Math.PI / 2) * (diameter1 + diameter2);
  return (straight + Math.sqrt(straight ** 2 - 2 * (diameter2 - diameter1) ** 2)) / 4;
}

/** On the smaller wheel. */
export const loopWrap = (diameter1: number, diameter2: number, center: number): number =>
  Math.PI - 2 * Math.asin(Math.abs(diameter2 - diameter1) / (2 * center));
