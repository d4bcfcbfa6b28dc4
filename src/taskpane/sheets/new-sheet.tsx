import { Button, Field, Select } from "@fluentui/react-components";
import { useState } from "react";
import { t, type Language } from "../../language";
import { SHEET_NAMES, templateFor, type DesignValues, type UnitSystem } from "../../worksheets";
import type { Method } from "../../worksheets/machines/template";
import { objectionTo, parseTrain, trainName, type Train } from "../../worksheets/machines/trains";
import { LanguageChoice, MethodChoice, UnitsChoice } from "../rows/choices";
import { usePane } from "../shell/context";
import { TrainForm } from "./train-form";
import { useAdd } from "./use-add";

const WORDS = {
  sheet: t("Worksheet", "Lembar hitung"),
  element: t("Elements", "Elemen"),
  machine: t("Machines", "Mesin"),
  own: t("Your own machine…", "Mesin Anda sendiri…"),
  add: t("Add sheet", "Tambah lembar"),
};

const SHEETS = SHEET_NAMES.map((name) => templateFor(name));
const FIRST_TRAIN: Train = { stages: ["belt"], load: "force" };

/** `first` is the sheet or train that it opens on. */
export function NewSheet({ first = SHEET_NAMES[0] ?? "" }: { readonly first?: string }) {
  const { say, language: paneLanguage } = usePane();
  const add = useAdd();
  const [name, setName] = useState(SHEET_NAMES.includes(first) ? first : "own");
  const [train, setTrain] = useState((name === "own" && parseTrain(first)) || FIRST_TRAIN);
  const [units, setUnits] = useState<UnitSystem>("si");
  const [method, setMethod] = useState<Method>();
  const [language = paneLanguage, setLanguage] = useState<Language>();
  const listed = SHEETS.find((sheet) => sheet.name === name);
  const values: DesignValues = method ? { method } : {};
  const design = { sheet: listed?.name ?? trainName(train), values };

  return (
    <>
      <Field label={say(WORDS.sheet)} hint={listed && say(listed.summary)}>
        <Select value={name} onChange={(_, { value }) => setName(value)}>
          {(["element", "machine"] as const).map((kind) => (
            <optgroup key={kind} label={say(WORDS[kind])}>
              {kind === "machine" && <option value="own">{say(WORDS.own)}</option>}
              {SHEETS.filter((sheet) => sheet.kind === kind).map((sheet) => (
                <option key={sheet.name} value={sheet.name}>
                  {say(sheet.title)}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
      </Field>
      {!listed && <TrainForm train={train} onChange={setTrain} />}
      <div className="me-pair">
        <UnitsChoice value={units} onChange={setUnits} />
        <LanguageChoice value={language} onChange={setLanguage} />
      </div>
      <MethodChoice value={method} onChange={setMethod} />
      <Button
        appearance="primary"
        disabledFocusable={!listed && !!objectionTo(train.stages)}
        onClick={() => add({ design, units, language, unfixed: [], mine: {} })}
      >
        {say(WORDS.add)}
      </Button>
    </>
  );
}
