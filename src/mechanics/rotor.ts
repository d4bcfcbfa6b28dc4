import { GRAVITY } from "../units/constants";
import { checkBore, ringArea, sectionModulus } from "./round-section";

export const cylinderVolume = (diameter: number, height: number): number => ringArea(diameter) * height;
export const cylinderArea = (diameter: number, height: number): number => Math.PI * diameter * (height + diameter / 2);

export const cylinderMass = (diameter: number, length: number, density: number, bore: number): number =>
  ringArea(diameter, bore) * length * density;

export function cylinderInertia(mass: number, diameter: number, bore: number): number {
  checkBore(diameter, bore);
  return (mass * (diameter ** 2 + bore ** 2)) / 8;
}

export const weightFromMass = (mass: number): number => mass * GRAVITY;
export const inertiaTorque = (inertia: number, speed: number, time: number): number => (inertia * speed) / time;
export const centrifugalForce = (mass: number, radius: number, speed: number): number => mass * radius * speed ** 2;
export const drumStress = (force: number, thickness: number, height: number): number =>
  force / (2 * thickness * height);

/** The force on one pin of each ring. */
export function pinForces(torque: number, radii: readonly number[], pinsPerRing: number): number[] {
  const squares = radii.reduce((sum, radius) => sum + radius ** 2, 0);
  return radii.map((radius) => (torque * radius) / (pinsPerRing * squares));
}

/** As a sine, so that an upright shaft gets exactly zero. */
export const inclineRadialForce = (weight: number, angle: number): number => weight * Math.sin(Math.PI / 2 - angle);
export const inclineAxialForce = (weight: number, angle: number): number => weight * Math.sin(angle);

export const directStress = (force: number, area: number): number => force / area;

export const bendingStress = (moment: number, diameter: number, bore: number): number =>
  Math.abs(moment) / sectionModulus(diameter, bore);

export const torsionStress = (torque: number, diameter: number, bore: number): number =>
  Math.abs(torque) / (2 * sectionModulus(diameter, bore));

export const allowableStress = (strength: number, safetyFactor: number, ratio: number): number =>
  (ratio * strength) / safetyFactor;
