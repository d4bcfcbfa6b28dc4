import { notFound, refuse } from "../refusal";
import { IEC_MOTORS, NEMA_MOTORS } from "../tables/data/motors";
import { atLeast, findRow, span } from "../tables/search";
import { show } from "../units/format";

export const torqueFromPower = (power: number, speed: number): number => power / speed;
export const torqueFromForce = (force: number, radius: number): number => force * radius;
export const powerFromTorque = (torque: number, speed: number): number => torque * speed;
export const powerFromForce = (force: number, velocity: number): number => force * velocity;
export const forceFromTorque = (torque: number, radius: number): number => torque / radius;
export const forceFromPower = (power: number, velocity: number): number => power / velocity;
export const rimSpeed = (diameter: number, speed: number): number => (diameter * speed) / 2;
export const throughput = (mass: number, time: number): number => mass / time;

export const throughputSpeed = (flow: number, massPerTool: number, tools: number): number =>
  (2 * Math.PI * flow) / (massPerTool * tools);

export const designPower = (power: number, serviceFactor: number, efficiency: number): number =>
  (serviceFactor * power) / efficiency;

export function electricPower(volts: number, amperes: number, powerFactor: number, phases: number): number {
  if (phases !== 1 && phases !== 3)
    refuse(`phases is ${phases}; it must be 1 or 3`, `phases bernilai ${phases}; harus 1 atau 3`);
  return Math.sqrt(phases) * volts * amperes * powerFactor;
}

export function motorSize(power: number, series: "IEC" | "NEMA"): number {
  const { rows } = series === "IEC" ? IEC_MOTORS : NEMA_MOTORS;
  const motor = findRow(rows, (row) => atLeast(row.power, power));
  if (motor) return motor.power;
  const [got, largest] = [power, span(rows, (row) => row.power)[1]].map((value) => show(value, "power"));
  return notFound(
    `power ${got} is above the largest ${series} motor listed, ${largest}`,
    `power ${got} melebihi motor ${series} terbesar di daftar, ${largest}`,
  );
}
