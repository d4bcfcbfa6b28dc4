// What the pane carries from one sheet to another while it is open.
import type { Measured } from "../../worksheets/studies/from-design";
import type { Rates } from "../../workshop/cost/rates";

let [measured, rates]: [Measured | undefined, Rates] = [undefined, {}];

export const carriedPower = () => measured;
export const carryPower = (power: Measured) => void (measured = power);
export const carriedRates = () => rates;
export const carryRates = (given: Rates) => void (rates = given);
