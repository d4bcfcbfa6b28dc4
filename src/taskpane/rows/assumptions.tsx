import type { Datum } from "../../worksheets/results/data";
import { t } from "../../language";
import { Figures } from "../controls/figures";
import { usePane } from "../shell/context";

const title = (count: number) =>
  t(`Assumed, to be changed on the sheet (${count})`, `Asumsi, dapat diubah pada lembar (${count})`);

export function Assumptions({ data }: { readonly data: readonly Datum[] }) {
  const { say } = usePane();
  const figures = data.map(({ row, label, text }) => ({
    label: (
      <>
        {say(label)}
        {row.guessed && row.note && <small>{say(row.note)}</small>}
      </>
    ),
    value: say(text),
  }));
  return (
    data.length > 0 && (
      <details>
        <summary>{say(title(data.length))}</summary>
        <Figures figures={figures} />
      </details>
    )
  );
}
