import type { SheetFunction } from "../../functions/sheet-function";
import type { Language } from "../../language";

/**
 * The content of functions.json. Only descriptions are translated, so that a workbook works in either language.
 * Enums are spelt as Microsoft's own generator spells them (`customEnumId`, `stringValue`).
 */
export function describeFunctions(functions: readonly SheetFunction[], language: Language) {
  const enums = new Map<string, { id: string; type: "string"; values: object[] }>();
  const enumOf = (choices: readonly string[]) => {
    const key = choices.join("\n");
    const values = choices.map((choice) => ({ name: choice, stringValue: choice, tooltip: "" }));
    const found = enums.get(key) ?? { id: `CHOICES${enums.size + 1}`, type: "string", values };
    enums.set(key, found);
    return found.id;
  };
  const anyRange = { type: "any", dimensionality: "matrix" };
  const described = functions.map(({ name, help, parameters }) => ({
    id: name,
    name,
    description: help[language],
    parameters: parameters.map(({ name, help, optional, repeating, choices }) => ({
      name,
      description: help[language],
      ...(choices ? { type: "string", customEnumId: enumOf(choices) } : anyRange),
      ...(optional && { optional }),
      ...(repeating && { repeating }),
    })),
    result: anyRange,
  }));
  return { functions: described, enums: [...enums.values()] };
}
