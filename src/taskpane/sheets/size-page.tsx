import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { t } from "../../language";
import { worksheetOf } from "../../worksheets";
import { valueOf } from "../../worksheets/design/design";
import { placeOf } from "../../worksheets/machines/template";
import { NONE } from "../../worksheets/model/formulas";
import type { Preset, Quantity } from "../../worksheets/model/rows";
import { shownIn, unitFor } from "../../worksheets/model/unit-systems";
import { checksToFix, placedLabel, valueText } from "../../worksheets/results/as-text";
import { checksOf } from "../../worksheets/results/worksheet";
import { Busy } from "../controls/busy";
import { Figures } from "../controls/figures";
import { Note } from "../controls/note";
import { missText } from "../../sizing";
import { CheckLines, Tally } from "../rows/checks";
import { useActions, usePane } from "../shell/context";
import { useSteps } from "../shell/use-steps";
import { useOwnStock } from "../workshop/own-stock";
import { fixedParts, resize, type Resized } from "./resize";
import { designLink, type DesignProps } from "./sheet-page";
import { useStore } from "./use-store";
import { FORMAT_VERSION } from "../../worksheets/layout/format";

const WORDS = {
  kept: t("Typed by you, and kept while ticked", "Anda ketik sendiri; dipertahankan selama dicentang"),
  changes: t("What would change", "Yang akan berubah"),
  none: t("Sizing would change nothing.", "Tidak ada ukuran yang akan berubah."),
  after: t("With these parts", "Dengan komponen ini"),
  edited: t(
    "Sizing goes by the sheet as it was made. It does not see your own formulas, or results that you typed over.",
    "Ukuran dipilih menurut lembar aslinya. Rumus Anda sendiri dan hasil yang Anda timpa tidak diperhitungkan.",
  ),
  apply: t("Change these parts", "Ubah komponen ini"),
  governs: t("Set by", "Ditentukan oleh"),
};
const changed = (count: number) => t(`Cells changed: ${count}.`, `Sel yang diubah: ${count}.`);

function SizePage(props: DesignProps) {
  const { say } = usePane();
  const [freed, setFreed] = useState<readonly string[]>([]);
  const [{ design, unfixed }, { revision }] = [props.reading, useOwnStock()];
  const { result, fault, stale } = useSteps(
    revision === undefined ? undefined : { design, unfixed: [...unfixed, ...freed], revision },
    resize,
  );
  if (fault && !stale) return <Note tone="error">{say(fault)}</Note>;
  return result ? <Proposal {...props} {...{ result, stale, freed, setFreed }} /> : <Busy />;
}

interface ProposalProps extends DesignProps {
  readonly result: Resized;
  /** It is for the sheet as it was a moment ago, and may not be applied. */
  readonly stale: boolean;
  readonly freed: readonly string[];
  readonly setFreed: (names: readonly string[]) => void;
}

function Proposal({ sheet, reading, result, stale, freed, setFreed }: ProposalProps) {
  const { say, language, locale } = usePane();
  const [store, { act }] = [useStore(), useActions()];
  const { design, units, leftBehind } = reading;
  const { sized, parts, changes, calculation } = result;
  const after = useMemo(() => worksheetOf(calculation, { units, language }), [calculation, units, language]);
  const { template } = calculation;
  const ofStock = useOwnStock().own?.kit.stockText(sized);

  const labelOf = ({ name, label }: Quantity) => placedLabel({ label, place: placeOf(template, name) }, language);
  function shown({ kind, units: choice }: Quantity, value: Preset): string {
    const unit = unitFor(template, units, kind, choice);
    return typeof value === "number"
      ? valueText(shownIn(value, kind, unit), unit, language).replace(" ", "\u00a0")
      : after.translate(value ?? NONE, language);
  }
  const toggle = (name: string) =>
    setFreed(freed.includes(name) ? freed.filter((each) => each !== name) : [...freed, name]);
  const apply = () =>
    act(async () => {
      const written = Object.entries(parts).filter(
        ([name]) => freed.includes(name) || changes.some(({ row }) => row.name === name),
      );
      await store.change(sheet, { parts: Object.fromEntries(written), given: result.prices }, locale);
      setFreed([]);
      return changed(changes.length);
    });

  const [fixed, miss] = [fixedParts(reading), missText(after, sized)];
  const figures = changes.map(({ row, from, to }) => {
    const check = checksOf(after).find(({ name }) => name === sized.governedBy[row.name]);
    const label = (
      <>
        {labelOf(row)}
        {check && <small>{`${say(WORDS.governs)}: ${placedLabel({ ...check, place: undefined }, language)}`}</small>}
      </>
    );
    return { label, value: `${shown(row, from)} → ${shown(row, to)}` };
  });
  return (
    <>
      {leftBehind.length > 0 && <Note tone="warning">{say(WORDS.edited)}</Note>}
      {fixed.length > 0 && (
        <div className="me-ticks">
          <h3>{say(WORDS.kept)}</h3>
          {fixed.map((row) => (
            <Checkbox
              key={row.name}
              label={`${labelOf(row)}: ${shown(row, valueOf(row, design.values))}`}
              checked={!freed.includes(row.name)}
              onChange={() => toggle(row.name)}
            />
          ))}
        </div>
      )}
      {ofStock && <Note tone="info">{say(ofStock)}</Note>}
      {miss && <Note tone="error">{say(miss)}</Note>}
      <h3>{say(changes.length > 0 ? WORDS.changes : WORDS.none)}</h3>
      {changes.length > 0 && <Figures figures={figures} />}
      <h3>{say(WORDS.after)}</h3>
      <Tally worksheet={after} />
      <CheckLines checks={checksToFix(after).filter(({ verdict }) => verdict !== "advice")} />
      <div className="me-foot">
        <Button appearance="primary" disabledFocusable={stale || changes.length === 0} onClick={apply}>
          {say(WORDS.apply)}
        </Button>
        {stale && <Busy />}
      </div>
    </>
  );
}

export const SIZE = designLink(
  t("Size the rest", "Pilihkan ukuran lainnya"),
  t("Choose every part that you have not typed", "Memilih semua komponen yang tidak Anda ketik"),
  SizePage,
  // An earlier sheet has other checks than those that sizing goes by.
  FORMAT_VERSION,
);
