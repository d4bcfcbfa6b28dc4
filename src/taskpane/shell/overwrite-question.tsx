import { Button } from "@fluentui/react-components";
import { useId } from "react";
import { t } from "../../language";
import type { Place } from "../../spreadsheet/host";
import { usePane } from "./context";

const WORDS = {
  title: t("Overwrite filled cells?", "Timpa sel yang sudah terisi?"),
  overwrite: t("Overwrite", "Timpa"),
  cancel: t("Cancel", "Batal"),
};

const warning = ({ sheet, address }: Place) =>
  t(
    `${address} on ${sheet} is not empty. Undo may not bring it back.`,
    `${address} di ${sheet} tidak kosong. Isinya belum tentu dapat dikembalikan.`,
  );

interface Props {
  readonly place: Place;
  readonly answer: (yes: boolean) => void;
}

/** Stays inside the pane, so that the user can look at the cells before answering. */
export function OverwriteQuestion({ place, answer }: Props) {
  const { say } = usePane();
  const id = useId();
  return (
    <div className="me-veil" tabIndex={-1} onKeyDown={({ key }) => key === "Escape" && answer(false)}>
      <div role="alertdialog" aria-labelledby={`${id}title`} aria-describedby={`${id}text`} className="me-question">
        <h2 id={`${id}title`}>{say(WORDS.title)}</h2>
        <p id={`${id}text`}>{say(warning(place))}</p>
        <div className="me-buttons">
          <Button appearance="primary" onClick={() => answer(true)}>
            {say(WORDS.overwrite)}
          </Button>
          <Button autoFocus onClick={() => answer(false)}>
            {say(WORDS.cancel)}
          </Button>
        </div>
      </div>
    </div>
  );
}
