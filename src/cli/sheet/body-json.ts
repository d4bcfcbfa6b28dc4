// What --json says of the machine's body.
import type { DesignJson } from "../../documents/design-json";
import { loadBody } from "../../documents/workshop";
import { Refusal } from "../../refusal";
import { MATERIALS_OF } from "../../tables/data/working-materials";
import type { Worksheet } from "../../worksheets/results/worksheet";

const toGrams = (mass: number) => Math.round(1000 * mass) / 1000;

/** A working unit has its frame from the start. Any other machine gets one only when it is drawn. */
export async function bodyJson(worksheet: Worksheet, parts: DesignJson["parts"]) {
  const isUnit = Object.hasOwn(MATERIALS_OF, worksheet.machine.load?.kind ?? "");
  const found = isUnit ? (await loadBody()).tryBody(worksheet) : undefined;
  const body = found instanceof Refusal ? undefined : found;
  return {
    parts: parts.map((part, i) => {
      const mass = body?.parts.find(({ id }) => id === part.id)?.mass;
      return { ...part, number: i + 1, mass: mass ? toGrams(mass) : null };
    }),
    body: body && { size: body.size, mass: toGrams(body.mass) },
  };
}
