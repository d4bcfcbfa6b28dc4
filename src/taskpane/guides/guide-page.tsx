import { Radio, RadioGroup } from "@fluentui/react-components";
import { useId, useMemo, useState } from "react";
import { findDeclaration, originOf } from "../../functions";
import type { Declaration } from "../../functions/declaration";
import { readCall } from "../../functions/run";
import { t } from "../../language";
import { CellButton } from "../controls/cell-button";
import { Figures } from "../controls/figures";
import { Note } from "../controls/note";
import { Origin } from "../controls/origin";
import type { Link } from "../controls/page-list";
import { Unconfirmed } from "../controls/unconfirmed";
import { PartDrawing } from "../drawings/part-drawing";
import { ArgumentForm } from "../formulas/argument-form";
import { useCall } from "../formulas/use-call";
import { written } from "../numbers";
import { INSERT_NAME, UNCONFIRMED } from "../parts/row-page";
import { useActions, usePane } from "../shell/context";
import type { Guide, Option } from "./guides";

const WORDS = {
  options: t("Options, best first", "Pilihan, mulai yang terbaik"),
  choice: t("Insert choice", "Sisipkan pilihan"),
  all: t("Insert all as a live formula", "Sisipkan semua sebagai rumus"),
};

function OptionDetails({ option: { name, title, row, figures, drive } }: { readonly option: Option }) {
  const { say, language } = usePane();
  const { insert } = useActions();
  const entries = figures.map(([label, value, unit]) => [say(label), value, unit || null]);
  return (
    <>
      <PartDrawing row={row} drive={drive} />
      {row.checked === "recalled" && <Note tone="warning">{say(UNCONFIRMED)}</Note>}
      <Figures
        figures={figures.map(([label, value, unit]) => ({
          label: say(label),
          value: typeof value === "string" ? value : written(value, unit, language, 4),
        }))}
      />
      <div className="me-buttons">
        <CellButton appearance="primary" onClick={() => insert({ entries }, title)}>
          {say(WORDS.choice)}
        </CellButton>
        <CellButton onClick={() => insert({ entries: [[name]] }, name)}>{say(INSERT_NAME)}</CellButton>
      </div>
    </>
  );
}

function GuidePage({ guide, declaration }: { readonly guide: Guide; readonly declaration: Declaration }) {
  const { say, locale } = usePane();
  const state = useCall(declaration);
  const { call, problem, insertFormula } = state;
  const [chosen, setChosen] = useState("");
  const heading = useId();
  const options = useMemo(() => {
    const inputs = call?.args.map(({ values }) => values);
    return inputs ? guide.options(readCall(declaration, inputs, locale).values, locale.language) : [];
  }, [call, declaration, guide, locale]);
  // By part, not by rank: a change of duty must not swap the choice for whatever takes its place.
  const keyOf = ({ name, figures }: Option) => `${name} ${figures[1]?.[1]}`;
  const option = options.find((candidate) => keyOf(candidate) === chosen) ?? options[0];

  return (
    <>
      <ArgumentForm state={state} />
      <output>{problem && <Note tone={problem.waiting ? "info" : "error"}>{problem.text}</Note>}</output>
      {option && (
        <>
          <h3 id={heading}>{say(WORDS.options)}</h3>
          <RadioGroup aria-labelledby={heading} value={keyOf(option)} onChange={(_, { value }) => setChosen(value)}>
            {options.map((each) => (
              <Radio
                key={keyOf(each)}
                value={keyOf(each)}
                label={
                  <>
                    <strong>{each.title}</strong> {each.row.checked === "recalled" && <Unconfirmed />}
                    <small>{each.summary}</small>
                  </>
                }
              />
            ))}
          </RadioGroup>
          <OptionDetails option={option} />
          <CellButton onClick={insertFormula}>{say(WORDS.all)}</CellButton>
          <Origin>{`${say(originOf(declaration))}; ${option.row.table.origin}`}</Origin>
        </>
      )}
    </>
  );
}

export function guideLink(guide: Guide): Link {
  const declaration = findDeclaration(guide.functionName);
  return { ...guide, content: declaration && <GuidePage guide={guide} declaration={declaration} /> };
}
