import { refuse } from "../../refusal";
import { atMost, roundUp } from "../../tables/search";
import { figure, show } from "../../units/format";
import { loopCenter, loopLength } from "../open-drive";

export const FEWEST_TEETH = 5;

export function sprocketTeeth(driverTeeth: number, driverSpeed: number, drivenSpeed: number): number {
  const teeth = Math.round(((driverTeeth * driverSpeed) / drivenSpeed) * (1 + 1e-12));
  if (teeth >= FEWEST_TEETH) return teeth;
  return refuse(
    `these speeds need a sprocket of ${teeth} teeth, which cannot be made; raise driver_teeth`,
    `putaran ini memerlukan sproket ${teeth} gigi, yang tidak dapat dibuat; tambah driver_teeth`,
  );
}

export const sprocketDiameter = (pitch: number, teeth: number): number => pitch / Math.sin(Math.PI / teeth);
export const sprocketOuterDiameter = (pitch: number, teeth: number): number =>
  pitch * (0.6 + 1 / Math.tan(Math.PI / teeth));
export const sprocketPitch = (diameter: number, teeth: number): number => diameter * Math.sin(Math.PI / teeth);
export const chainSpeed = (pitch: number, teeth: number, speed: number): number =>
  (pitch * teeth * speed) / (2 * Math.PI);

/** The centre distance at which the teeth of the two sprockets touch. */
export const touchingCenter = (pitch: number, teeth1: number, teeth2: number): number =>
  (sprocketOuterDiameter(pitch, teeth1) + sprocketOuterDiameter(pitch, teeth2)) / 2;

/** A chain lies as a belt would on wheels whose circumference is teeth × pitch. */
const lengthAt = (pitch: number, teeth1: number, teeth2: number, center: number) =>
  loopLength((pitch * teeth1) / Math.PI, (pitch * teeth2) / Math.PI, center);

export function chainLength(pitch: number, teeth1: number, teeth2: number, center: number): number {
  const touching = touchingCenter(pitch, teeth1, teeth2);
  if (!atMost(center, touching)) return lengthAt(pitch, teeth1, teeth2, center);
  const [got, limit] = [show(center, "length"), show(touching, "length")];
  return refuse(
    `center is ${got}, so the sprockets would overlap; it must be more than ${limit}`,
    `center bernilai ${got}, sehingga sproket bertumpuk; harus lebih dari ${limit}`,
  );
}

export const chainLinks = (pitch: number, teeth1: number, teeth2: number, center: number): number =>
  2 * roundUp(chainLength(pitch, teeth1, teeth2, center) / pitch / 2);

export function chainCenter(pitch: number, teeth1: number, teeth2: number, links: number): number {
  const fewest = lengthAt(pitch, teeth1, teeth2, touchingCenter(pitch, teeth1, teeth2)) / pitch;
  if (atMost(links, fewest))
    refuse(
      `links is ${links}, too few to go round these sprockets; it must be more than ${figure(fewest)}`,
      `links bernilai ${links}, terlalu sedikit untuk melingkari sproket ini; harus lebih dari ${figure(fewest)}`,
    );
  return loopCenter((pitch * teeth1) / Math.PI, (pitch * teeth2) / Math.PI, pitch * links);
}
