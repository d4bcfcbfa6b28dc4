import { Field, Select } from "@fluentui/react-components";
import type { Text } from "../../language";
import { usePane } from "../shell/context";

interface Props<Value> {
  readonly label: Text;
  readonly options: readonly (readonly [value: Value, label: Text])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A labelled drop-down. */
export function Choice<Value extends string>({ label, options, value, onChange }: Props<Value>) {
  const { say } = usePane();
  return (
    <Field label={say(label)}>
      <Select value={value} onChange={(_, chosen) => onChange(chosen.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {say(text)}
          </option>
        ))}
      </Select>
    </Field>
  );
}
