import { Field, Input, Select } from "@fluentui/react-components";
import { useId, useState } from "react";
import { same } from "../../language";
import { MOST_CHARACTERS } from "../../functions/arguments/argument";
import { splitQuantity } from "../../units/read-quantity";
import type { Input as InputRow, Preset, Quantity } from "../../worksheets/model/rows";
import { usePane } from "../shell/context";
import { fieldText, readTyped } from "./typed";
import { faultIn } from "../../worksheets/design/design";
import { ASSUMED } from "../../worksheets/design/provenance";

/** A list with more entries than this is searched by typing. */
const LONG_LIST = 16;

interface Props {
  readonly row: Quantity;
  readonly unit: string;
  readonly value: Preset;
  /** The value as it was typed, where that had a unit of its own. */
  readonly typed?: string;
  readonly onChange: (value: Preset, typed?: string) => void;
  /** What an empty field stands for. With it, the field may be empty. */
  readonly placeholder?: string;
  readonly hint?: string;
}

/** The field of a worksheet's input, with the row's own label, list, note and limits. */
export function RowField({ row, unit, value, typed, onChange, placeholder, hint }: Props) {
  const { say, locale } = usePane();
  // Kept while the field has the focus, so that "12," is not rewritten under the user's fingers.
  const [draft, setDraft] = useState<string>();
  const listId = useId();
  const fault = value === null && placeholder !== undefined ? undefined : faultIn(row, value, locale);
  const {
    note,
    optional,
    among,
    options: words,
  }: Partial<InputRow> = row.role === "input" ? row : { note: row.guessed ? row.note : undefined, optional: true };
  const options = words ?? among?.map((each) => same(String(each)));
  const text = draft ?? typed ?? fieldText(row, value, unit, locale);
  const unlisted = options && text !== "" && !options.some(({ en }) => en === text) ? [same(text)] : [];

  function type(entry: string) {
    setDraft(entry);
    onChange(
      readTyped(row, entry, unit, locale),
      row.kind !== "text" && row.digits !== "money" && splitQuantity(entry.trim())?.unit ? entry.trim() : undefined,
    );
  }

  return (
    <Field
      label={say(row.label)}
      hint={hint ?? (note && say(note))}
      validationMessage={fault && say(fault)}
      validationMessageIcon={null}
    >
      {options && options.length > LONG_LIST ? (
        <>
          <Input
            list={listId}
            value={draft ?? say(options.find(({ en }) => en === text) ?? same(text))}
            placeholder={placeholder}
            maxLength={MOST_CHARACTERS / 2}
            spellCheck={false}
            autoComplete="off"
            onChange={(_, entry) => type(entry.value)}
            onFocus={({ target }) => target.select()}
            onBlur={() => setDraft(undefined)}
          />
          <datalist id={listId}>
            {options.map((option) => (
              <option key={option.en} value={say(option)} />
            ))}
          </datalist>
        </>
      ) : options ? (
        <Select
          value={text}
          onChange={(_, chosen) => onChange(chosen.value ? (among ? Number(chosen.value) : chosen.value) : null)}
        >
          {(optional || text === "") && (
            <option value="">
              {among && placeholder ? `${placeholder} ${row.fixedUnit} (${say(ASSUMED).toLowerCase()})` : placeholder}
            </option>
          )}
          {[...unlisted, ...options].map((option) => (
            <option key={option.en} value={option.en}>
              {among ? `${say(option)} ${row.fixedUnit}` : say(option)}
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
          onChange={(_, entry) => type(entry.value)}
          onBlur={() => setDraft(undefined)}
        />
      )}
    </Field>
  );
}
