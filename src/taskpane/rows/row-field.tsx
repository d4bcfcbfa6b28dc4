import { Field, Input, Select } from "@fluentui/react-components";
import { useState } from "react";
import { same } from "../../language";
import { MOST_CHARACTERS } from "../../functions/arguments/argument";
import { splitQuantity } from "../../units/read-quantity";
import type { Preset, Quantity } from "../../worksheets/model/rows";
import { usePane } from "../shell/context";
import { fieldText, readTyped } from "./typed";
import { faultIn } from "../../worksheets/design/design";

interface Props {
  readonly row: Quantity;
  readonly unit: string;
  readonly value: Preset;
  readonly onChange: (value: Preset) => void;
  /** What an empty field stands for. With it, the field may be empty. */
  readonly placeholder?: string;
  readonly hint?: string;
}

/** The field of a worksheet's input, with the row's own label, list, note and limits. */
export function RowField({ row, unit, value, onChange, placeholder, hint }: Props) {
  const { say, locale } = usePane();
  // Kept while the field has the focus, so that "12," is not rewritten under the user's fingers.
  const [draft, setDraft] = useState<string>();
  const fault = value === null && placeholder !== undefined ? undefined : faultIn(row, value, locale);
  const { options, note, optional } =
    row.role === "input" ? row : { ...row, options: undefined, note: undefined, optional: true };
  const text = draft ?? fieldText(row, value, unit, locale);
  const unlisted = options && text !== "" && !options.some(({ en }) => en === text) ? [same(text)] : [];

  function type(typed: string) {
    setDraft(typed);
    onChange(readTyped(row, typed, unit, locale));
  }

  return (
    <Field
      label={say(row.label)}
      hint={hint ?? (note && say(note))}
      validationMessage={fault && say(fault)}
      validationMessageIcon={null}
    >
      {options ? (
        <Select value={text} onChange={(_, chosen) => onChange(chosen.value || null)}>
          {(optional || text === "") && <option value="">{placeholder}</option>}
          {[...unlisted, ...options].map((option) => (
            <option key={option.en} value={option.en}>
              {say(option)}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          value={text}
          placeholder={placeholder}
          maxLength={MOST_CHARACTERS / 2}
          spellCheck={false}
          autoComplete="off"
          autoCapitalize="off"
          contentAfter={
            <span className="me-unit">{splitQuantity(text.trim())?.unit ? "" : unit || row.fixedUnit}</span>
          }
          onChange={(_, typed) => type(typed.value)}
          onBlur={() => setDraft(undefined)}
        />
      )}
    </Field>
  );
}
