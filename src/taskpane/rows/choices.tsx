// How a sheet is presented and worked: the same choices wherever one is made.
import { Checkbox } from "@fluentui/react-components";
import { same, t, type Language } from "../../language";
import type { UnitSystem } from "../../worksheets";
import type { Method } from "../../worksheets/machines/template";
import { Choice } from "../controls/choice";
import { usePane } from "../shell/context";

interface Props<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

const UNITS = [
  ["si", same("SI (N, mm)")],
  ["kgf", t("Technical (kgf)", "Teknik (kgf)")],
  ["us", t("US (lbf, in)", "AS (lbf, in)")],
] as const;
const LANGUAGES = [
  ["en", same("English")],
  ["id", same("Indonesia")],
] as const;

export const UnitsChoice = (props: Props<UnitSystem>) => (
  <Choice label={t("Units", "Satuan")} options={UNITS} {...props} />
);

export const LanguageChoice = (props: Props<Language>) => (
  <Choice label={t("Language", "Bahasa")} options={LANGUAGES} {...props} />
);

export const MethodChoice = ({ value, onChange }: Props<Method>) => (
  <Checkbox
    label={usePane().say(t("By Sularso’s method", "Dengan metode Sularso"))}
    checked={value === "sularso"}
    onChange={() => onChange(value ? undefined : "sularso")}
  />
);
