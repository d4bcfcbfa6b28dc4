import { notFound, refuse } from "../refusal";
import { nearMatches } from "../tables/names";
import { clothShredder } from "./examples/cloth-shredder";
import { ELEMENTS } from "./examples/element-sheets";
import { fuelFilter } from "./examples/fuel-filter";
import { oilSpinner } from "./examples/oil-spinner";
import { sandWasher } from "./examples/sand-washer";
import { soilCrusher } from "./examples/soil-crusher";
import { bySularso } from "./machines/by-sularso";
import { composeMachine } from "./machines/compose";
import { LISTED_TRAINS, losslessOpening } from "./machines/lossless";
import { usualOpening } from "./machines/opening";
import type { Template } from "./machines/template";
import { parseTrain } from "./machines/trains";
import { economics } from "./studies/economics";
import { trial } from "./studies/trial";

const NAMED = new Map<string, () => Template>([
  ...ELEMENTS,
  ["economics", economics],
  ["trial", trial],
  ["fuel-filter", fuelFilter],
  ["oil-spinner", oilSpinner],
  ["soil-crusher", soilCrusher],
  ["sand-washer", sandWasher],
  ["cloth-shredder", clothShredder],
]);

/** The sheets with names of their own. Any train is a sheet too. */
export const SHEET_NAMES: readonly string[] = [...NAMED.keys()];

function make(name: string): Template {
  const named = NAMED.get(name);
  if (named) return named();
  const train = parseTrain(name);
  if (train) return composeMachine(train, losslessOpening(train) ?? usualOpening(train));
  const near = nearMatches(name, [...SHEET_NAMES, ...LISTED_TRAINS]);
  return notFound(
    `There is no sheet "${name}". ${near.length > 0 ? `Did you mean ${near.join(" or ")}?` : "`machine-elements sheet` lists them."}`,
    `Lembar "${name}" tidak ada. ${near.length > 0 ? `Apakah maksudnya ${near.join(" atau ")}?` : "`machine-elements sheet` menampilkan daftarnya."}`,
  );
}

const METHODS = ["standard", "sularso"];
const made = new Map<string, Template>();

/** A sheet's sections and formulas. A long train's opening parts are placeholders here: sizing chooses them. */
export function templateFor(name: string, method = "standard"): Template {
  const known = METHODS.find((each) => each === method.trim().toLowerCase());
  if (!known)
    refuse(
      `method is "${method.slice(0, 40)}": use ${METHODS.join(" or ")}`,
      `method bernilai "${method.slice(0, 40)}": pakai ${METHODS.join(" atau ")}`,
    );
  const key = `${name} ${known}`;
  const template = made.get(key) ?? (known === "sularso" ? bySularso(templateFor(name)) : make(name));
  made.set(key, template);
  return template;
}
