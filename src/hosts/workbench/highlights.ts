import type { Worksheet } from "@univerjs/core";
import { CFRuleType, CFSubRuleType, ConditionalFormattingRuleModel } from "@univerjs/sheets-conditional-formatting";
import { toArea } from "./cells";
import type { Engine } from "./engine";

/** A sheet's conditional colours as they now stand. Univer moves their areas when rows are inserted. */
export function highlightsOf({ injector }: Engine, sheet: Worksheet) {
  const rules = injector.get(ConditionalFormattingRuleModel).getSubunitRules(sheet.getUnitId(), sheet.getSheetId());
  return (rules ?? []).flatMap(({ ranges, rule }) =>
    rule.type === CFRuleType.highlightCell && rule.subType === CFSubRuleType.text
      ? ranges.map((range) => ({ area: toArea(range), text: rule.value ?? "", style: rule.style }))
      : [],
  );
}
