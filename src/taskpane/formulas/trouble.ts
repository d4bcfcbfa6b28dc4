import { CellError } from "../../functions/sheet-function";
import { t, type Language } from "../../language";
import type { ExplainedCall } from "../../spreadsheet/formula";
import { isError } from "../../spreadsheet/plan";

/** Why a call has no result. */
export function troubleWith(call: ExplainedCall | undefined, language: Language): string {
  if (call?.result instanceof CellError) return call.result.message;
  for (const { source, values } of call?.args ?? []) {
    const code = values?.flat().find(isError)?.error;
    if (code)
      return t(`${source} gives ${code}; mend that first.`, `${source} menghasilkan ${code}; perbaiki itu dahulu.`)[
        language
      ];
  }
  const source = call?.args.find(({ values }) => !values)?.source ?? "…";
  return t(`The pane cannot work out ${source}.`, `Panel tidak dapat menentukan nilai ${source}.`)[language];
}
