import { useCallback } from "react";
import { driveSvg } from "../../documents/drawings";
import type { Worksheet } from "../../worksheets";
import { partText } from "../../worksheets/results/as-text";
import { Figures } from "../controls/figures";
import { Picture } from "../controls/picture";
import { usePane } from "../shell/context";

interface Props {
  readonly worksheet: Worksheet;
}

export function DrivePicture({ worksheet }: Props) {
  const { language } = usePane();
  return <Picture draw={useCallback((width) => driveSvg(worksheet, { language, width }), [worksheet, language])} />;
}

/** Keeps a figure on one line with its unit. */
const unbroken = (text: string) => text.replace(/(\d) (?=\p{L})/gu, "$1\u00a0");

export function PartsTable({ worksheet }: Props) {
  const { say, language } = usePane();
  return (
    <Figures
      figures={worksheet.parts.map(({ label, value }) => ({
        label: say(label),
        value: unbroken(partText(value, language)),
      }))}
    />
  );
}
