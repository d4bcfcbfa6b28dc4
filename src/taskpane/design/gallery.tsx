import { t } from "../../language";
import { GALLERY, type LoadKind } from "../../worksheets/loads/gallery";
import { usePane } from "../shell/context";

const WORDS = {
  question: t("What machine?", "Mesin apa?"),
  how: t("Pick one, then give its material and capacity.", "Pilih satu, lalu isikan bahan dan kapasitasnya."),
};

export const MachinePicture = ({ kind }: { readonly kind: LoadKind }) => (
  <svg className="me-machine" viewBox="0 0 48 48" aria-hidden>
    <path d={GALLERY[kind].picture} />
  </svg>
);

export function Gallery({ onChoose }: { readonly onChoose: (kind: LoadKind) => void }) {
  const { say } = usePane();
  return (
    <>
      <h2 className="me-heading">{say(WORDS.question)}</h2>
      <p className="me-aside">{say(WORDS.how)}</p>
      <div className="me-gallery">
        {(Object.keys(GALLERY) as LoadKind[]).map((kind) => (
          <button key={kind} type="button" onClick={() => onChoose(kind)}>
            <MachinePicture kind={kind} />
            {say(GALLERY[kind].title)}
          </button>
        ))}
      </div>
    </>
  );
}
