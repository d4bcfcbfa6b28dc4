import { Field, Input, Link, Select, Textarea } from "@fluentui/react-components";

import { splitSymbol } from "../../expressions/typeset";
import { argumentHelp } from "../../functions";
import type { Argument } from "../../functions/arguments/argument";
import { argumentsOf } from "../../functions/declaration";
import { t } from "../../language";
import { quoteSheet } from "../../spreadsheet/address";
import { CellButton } from "../controls/cell-button";
import { Icon } from "../controls/icon";
import { useActions, usePane } from "../shell/context";
import { choiceWords } from "./choice-words";
import { exampleField } from "./fields";
import type { CallState } from "./use-call";

const WORDS = {
  how: t("Type a value with any unit, or =B2 for a cell.", "Ketik nilai dengan satuan apa pun, atau =B2 untuk sel."),
  howAlone: t("Type a value with any unit.", "Ketik nilai dengan satuan apa pun."),
  example: t("Fill in an example", "Isi dengan contoh"),
  optional: t("optional", "opsional"),
  rows: t("A row a line, with ; between values", "Satu baris per data, nilai dipisah ;"),
};
const takeSelection = (name: string) => t(`Use the selected cells for ${name}`, `Pakai sel terpilih untuk ${name}`);

interface ControlProps {
  readonly argument: Argument;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Control({ argument: { name, choices, shape, fallback }, value, onChange }: ControlProps) {
  const { host, say } = usePane();
  const { complain } = useActions();
  const field = { value, onChange: (_: unknown, data: { value: string }) => onChange(data.value) };
  if (choices)
    return (
      <Select {...field} value={value || (typeof fallback?.value === "string" ? fallback.value : "")}>
        {typeof fallback?.value !== "string" && <option value="" />}
        {choices.map((word) => (
          <option key={word} value={word}>
            {say(choiceWords(word))}
          </option>
        ))}
      </Select>
    );
  // With its sheet, so that it still means that cell if the formula goes on another. On the same sheet, the name is dropped.
  const pick = () =>
    void host?.selection().then(({ sheet, address }) => onChange(`=${quoteSheet(sheet)}!${address}`), complain);
  const typing = { ...field, spellCheck: false, autoComplete: "off" };
  return (
    <div className="me-control">
      {shape === "table" ? (
        <Textarea {...typing} resize="vertical" placeholder={say(WORDS.rows)} />
      ) : (
        <Input {...typing} placeholder={fallback && say(WORDS.optional)} />
      )}
      <CellButton
        icon={<Icon name="cell" />}
        title={say(takeSelection(name))}
        aria-label={say(takeSelection(name))}
        onClick={pick}
      />
    </div>
  );
}

/** A field for each argument, named as the error messages name it. */
export function ArgumentForm({ state: { declaration, fields, setFields } }: { readonly state: CallState }) {
  const { say, host } = usePane();
  const all = argumentsOf(declaration);
  return (
    <>
      <p className="me-aside">
        {say(host ? WORDS.how : WORDS.howAlone)}{" "}
        <Link inline onClick={() => setFields(declaration.example.map(exampleField))}>
          {say(WORDS.example)}
        </Link>
      </p>
      {all.map((argument, index) => {
        const { name, symbol } = argument;
        const { letter, subscript } = splitSymbol(symbol);
        const label = (
          <>
            <strong>
              {name}
              {symbol !== name && (
                <var>
                  {" "}
                  {letter}
                  <sub>{subscript}</sub>
                </var>
              )}
            </strong>{" "}
            <small>{say(argumentHelp(argument, declaration))}</small>
          </>
        );
        return (
          <Field key={name} label={{ children: label, className: "me-label" }}>
            <Control
              argument={argument}
              value={fields[index] ?? ""}
              onChange={(value) => setFields((last) => all.map((_, i) => (i === index ? value : (last[i] ?? ""))))}
            />
          </Field>
        );
      })}
    </>
  );
}
