import { Button, Input } from "@fluentui/react-components";
import { useId, useMemo, useState } from "react";
import { writeMarks, type Format } from "../../documents/writers";
import { MOST_CHARACTERS } from "../../functions/arguments/argument";
import { same, t, type Text } from "../../language";
import { sheetOf } from "../../sizing";
import { Calculation, worksheetOf } from "../../worksheets";
import { markFigures, MARKS, type MarkedFigure } from "../../worksheets/design/marking";
import { VERDICTS } from "../../worksheets/model/verdicts";
import { placedLabel, valueText } from "../../worksheets/results/as-text";
import { quantitiesOf, type Quantity } from "../../worksheets/results/worksheet";
import { Choice } from "../controls/choice";
import { Figures } from "../controls/figures";
import { Note } from "../controls/note";
import { Equation } from "../formulas/equation";
import { withItsUnit } from "../rows/typed";
import { useActions, usePane } from "../shell/context";
import { fileOf } from "./files";
import { designLink, type DesignProps } from "./sheet-page";
import { useSave } from "./use-save";
import { useStore } from "./use-store";

const WORDS = {
  how: t(
    "Type your own figures, in any units. They are kept with the sheet, and never change its results.",
    "Ketik angka hitungan Anda, dalam satuan apa pun. Angka ini disimpan bersama lembar, dan tidak mengubah hasilnya.",
  ),
  edited: t(
    "They are marked against the sheet as it was made, without your own formulas.",
    "Angka dinilai terhadap lembar aslinya, tanpa rumus Anda sendiri.",
  ),
  section: t("Section", "Bagian"),
  carried: t("It follows from your earlier figures.", "Angka ini mengikuti angka Anda sebelumnya."),
  list: t("List for the supervisor", "Daftar untuk pembimbing"),
  changed: t(
    "Verdicts that the slips changed (yours → the right one):",
    "Putusan yang berubah karena keliru (hitungan Anda → yang benar):",
  ),
  word: t("Word list", "Daftar Word"),
  html: t("HTML list", "Daftar HTML"),
};
const TONES = { right: "success", carried: "warning", wrong: "error" };

interface LineProps {
  readonly row: Pick<Quantity, "label" | "value" | "unit" | "lines">;
  readonly typed: string;
  readonly figure?: MarkedFigure;
  readonly unread?: Text;
  readonly onChange: (typed: string) => void;
}

function HandLine({ row, typed, figure, unread, onChange }: LineProps) {
  const { say, language } = usePane();
  const [draft, setDraft] = useState<string>();
  const id = useId();
  // Half a figure is no slip, so it is marked only when the user leaves it.
  function finish() {
    if (draft !== undefined) onChange(withItsUnit(draft, row.unit));
    setDraft(undefined);
  }
  const remark = unread ?? figure?.cause ?? (figure?.mark === "carried" ? WORDS.carried : undefined);
  return (
    <div className="me-line me-hand">
      <span>
        <label htmlFor={id}>{say(row.label)}</label>
        <small>
          {valueText(row.value, row.unit, language)}{" "}
          <output>
            {figure && <span className={`me-badge me-${TONES[figure.mark]}`}>{say(MARKS[figure.mark])}</span>}
          </output>
        </small>
      </span>
      <Input
        id={id}
        value={draft ?? typed}
        placeholder={row.unit}
        maxLength={MOST_CHARACTERS / 2}
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        aria-invalid={!!unread}
        onChange={(_, { value }) => setDraft(value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === "Enter" && finish()}
      />
      {remark && <small>{say(remark)}</small>}
      {figure?.mark === "wrong" && row.lines.length > 0 && <Equation lines={row.lines} />}
    </div>
  );
}

function MarkingPage({ sheet, reading: { design, units, mine: stored, leftBehind } }: DesignProps) {
  const { say, language, locale } = usePane();
  const [store, { complain }, { save, route }] = [useStore(), useActions(), useSave()];
  const [shown, setShown] = useState("0");
  // What is on its way into the sheet.
  const [sent, setSent] = useState<Readonly<Record<string, string>>>({});
  const mine = Object.fromEntries(Object.entries({ ...stored, ...sent }).filter(([, typed]) => typed));
  const template = sheetOf(design);
  const worksheet = useMemo(
    () => worksheetOf(new Calculation(template, design.values), { units, language }),
    [template, design, units, language],
  );
  const marking = markFigures(template, design.values, mine, locale);
  const { figures, changed, unread } = marking;

  function keep(name: string, typed: string) {
    setSent((before) => ({ ...before, [name]: typed }));
    store.change(sheet, { mine: { [name]: typed } }, locale).catch((error: unknown) => {
      setSent(({ [name]: _, ...others }) => others);
      complain(error);
    });
  }
  const saveList = (format: Format) =>
    save(async () =>
      fileOf(`${say(WORDS.list)} ${sheet.name}`, format, await writeMarks(format, worksheet, marking, language)),
    );

  const sections = worksheet.sections
    .map((section) => ({
      ...section,
      rows: quantitiesOf({ sections: [section] }).filter(
        ({ name, role, value }) => name in mine || (role === "result" && typeof value === "number"),
      ),
    }))
    .filter(({ rows }) => rows.length > 0);
  const listed = new Set(quantitiesOf(worksheet).map(({ name }) => name));
  // A figure whose row no longer counts must still be seen, to be taken away.
  const strays = Object.keys(mine).flatMap((name) =>
    listed.has(name) ? [] : { name, label: same(name), value: null, unit: "", lines: [] },
  );
  const count = (mark: MarkedFigure["mark"]) =>
    `${figures.filter((each) => each.mark === mark).length} ${say(MARKS[mark])}`;
  const slips = figures.filter(({ mark }) => mark === "wrong").map((slip) => placedLabel(slip, language));

  return (
    <>
      <p className="me-aside">
        {say(WORDS.how)} {leftBehind.length > 0 && say(WORDS.edited)}
      </p>
      <Choice
        label={WORDS.section}
        options={sections.map(({ title }, at) => [String(at), title] as const)}
        value={shown}
        onChange={setShown}
      />
      <div>
        {[...(sections[Number(shown)]?.rows ?? []), ...strays].map((row) => (
          <HandLine
            key={row.name}
            row={row}
            typed={mine[row.name] ?? ""}
            figure={figures.find(({ name }) => name === row.name)}
            unread={unread.find(({ name }) => name === row.name)?.reason}
            onChange={(typed) => keep(row.name, typed)}
          />
        ))}
      </div>
      {figures.length > 0 && (
        <>
          <h3>{say(WORDS.list)}</h3>
          <Note tone={slips.length > 0 ? "error" : unread.length > 0 ? "warning" : "success"}>
            {[count("right"), count("carried"), count("wrong")].join(", ")}
            {slips.length > 0 && `: ${slips.join("; ")}`}
            {unread.length > 0 && say(t(`; ${unread.length} not readable`, `; ${unread.length} tidak terbaca`))}
          </Note>
          {changed.length > 0 && <p>{say(WORDS.changed)}</p>}
          {changed.length > 0 && (
            <Figures
              figures={changed.map(({ byHand, right, ...labelled }) => ({
                label: placedLabel(labelled, language),
                value: `${say(VERDICTS[byHand])} → ${say(VERDICTS[right])}`,
              }))}
            />
          )}
          {route}
          <div className="me-buttons">
            <Button onClick={() => saveList("docx")}>{say(WORDS.word)}</Button>
            <Button onClick={() => saveList("html")}>{say(WORDS.html)}</Button>
          </div>
        </>
      )}
    </>
  );
}

export const MARKING = designLink(
  t("Hand figures", "Hitungan tangan"),
  t("Mark a hand calculation, and find its slips", "Menilai hitungan tangan dan menemukan kelirunya"),
  MarkingPage,
  2,
);
