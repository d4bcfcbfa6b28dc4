import { Button } from "@fluentui/react-components";
import { t, type Text } from "../../language";
import { MOST_STAGES, objectionTo, type Train } from "../../worksheets/machines/trains";
import { inBoth } from "../../worksheets/model/patterns";
import { STAGE_TYPES, STAGES } from "../../worksheets/stages";
import { Choice } from "../controls/choice";
import { Icon } from "../controls/icon";
import { Note } from "../controls/note";
import { LOAD, LOAD_OPTIONS } from "../rows/loads";
import { usePane } from "../shell/context";

const capital = (words: Text) => inBoth((language) => words[language].replace(/^./, (first) => first.toUpperCase()));
const STAGE_OPTIONS = STAGES.map((stage) => [stage, capital(STAGE_TYPES[stage].words)] as const);
const stageLabel = (n: number) =>
  n === 1 ? t("Stage 1, at the motor", "Tingkat 1, pada motor") : t(`Stage ${n}`, `Tingkat ${n}`);
const removeLabel = (n: number) => t(`Remove stage ${n}`, `Buang tingkat ${n}`);
const ADD = t("Add a stage", "Tambah tingkat");

export function TrainForm({ train, onChange }: { readonly train: Train; readonly onChange: (train: Train) => void }) {
  const { say } = usePane();
  const { stages, load } = train;
  const objection = objectionTo(stages);
  const setStages = (changed: Train["stages"]) => onChange({ load, stages: changed });
  return (
    <>
      {stages.map((stage, at) => (
        <div key={at} className="me-control me-stage">
          <Choice
            label={stageLabel(at + 1)}
            options={STAGE_OPTIONS}
            value={stage}
            onChange={(chosen) => setStages(stages.map((each, i) => (i === at ? chosen : each)))}
          />
          {stages.length > 1 && (
            <Button
              icon={<Icon name="close" />}
              aria-label={say(removeLabel(at + 1))}
              onClick={() => setStages(stages.filter((_, i) => i !== at))}
            />
          )}
        </div>
      ))}
      {stages.length < MOST_STAGES && <Button onClick={() => setStages([...stages, "chain"])}>{say(ADD)}</Button>}
      <Choice
        label={LOAD}
        options={LOAD_OPTIONS}
        value={load}
        onChange={(chosen) => onChange({ stages, load: chosen })}
      />
      {objection && (
        <Note tone="error" urgent>
          {say(capital(objection))}.
        </Note>
      )}
    </>
  );
}
