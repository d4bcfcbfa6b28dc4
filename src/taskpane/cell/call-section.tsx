import { argumentHelp, originOf } from "../../functions";
import { isBlank } from "../../functions/arguments/argument";
import { argumentsOf } from "../../functions/declaration";
import { CellError } from "../../functions/sheet-function";
import { t, type Language } from "../../language";
import type { ExplainedCall, Values } from "../../spreadsheet/formula";
import { isError } from "../../spreadsheet/plan";
import { KINDS } from "../../units/kinds";
import { Figures, type Figure } from "../controls/figures";
import { Note } from "../controls/note";
import { Origin } from "../controls/origin";
import { ResultDetails, resultText } from "../formulas/result";
import { troubleWith } from "../formulas/trouble";
import { written } from "../numbers";
import { usePane } from "../shell/context";

const WORDS = { blank: t("blank", "kosong"), preset: t("default", "bawaan"), result: t("Result", "Hasil") };

/** `unit` is what a bare number is taken to be in. */
export function valuesText(values: Values, language: Language, unit = ""): string {
  const [[value = null, ...others] = []] = values;
  const size = `${values.length} × ${others.length + 1}`;
  if (values.length > 1 || others.length > 0) return t(`${size} cells`, `${size} sel`)[language];
  if (typeof value === "number") return written(value, unit, language, 7);
  if (isError(value)) return value.error;
  return isBlank(value) ? WORDS.blank[language] : typeof value === "string" ? value : String(value).toUpperCase();
}

/** One call in a cell's formula: its arguments by name, then its working or its error. */
export function CallSection({ call }: { readonly call: ExplainedCall }) {
  const { say, language, locale } = usePane();
  const { declaration, args, result } = call;
  const solved = result && !(result instanceof CellError) && { ...call, result };
  const unknown = !result && !args.some(({ values }) => values?.flat().some(isError));

  const figures = argumentsOf(declaration).flatMap((argument, index): Figure[] => {
    const { name, kind, fallback } = argument;
    const { source = "", values } = args[index] ?? { values: [[null]] };
    if (!source && fallback && !fallback.shown) return [];
    const unit = kind ? KINDS[kind].unit : "";
    const text = values ? valuesText(values, language, unit) : "?";
    const preset = fallback?.shown && text === say(WORDS.blank) && `${fallback.shown} ${unit}`;
    const from = preset ? say(WORDS.preset) : /^(-?[\d.]+|"[^"]*")$/.test(source) ? "" : source;
    return [
      {
        label: (
          <span>
            <strong>{name}</strong> <small>{say(argumentHelp(argument, declaration))}</small>
          </span>
        ),
        value: (
          <span>
            {preset || text} <small>{from}</small>
          </span>
        ),
      },
    ];
  });
  if (solved)
    figures.push({ label: <strong>{say(WORDS.result)}</strong>, value: <strong>{resultText(solved, locale)}</strong> });

  return (
    <section className="me-section">
      <div>
        <h3>{declaration.name}</h3>
        <p className="me-aside">{say(declaration.help)}</p>
      </div>
      {!solved && <Note tone={unknown ? "info" : "error"}>{troubleWith(call, language)}</Note>}
      <Figures figures={figures} />
      {solved && <ResultDetails call={solved} />}
      <Origin>{say(originOf(declaration))}</Origin>
    </section>
  );
}
