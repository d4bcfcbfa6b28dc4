import { useEffect, useRef } from "react";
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

/** Where it replaces the button that was pressed, it takes the focus, which also scrolls back to it. */
export function ViewTitle({ focused, children }: { readonly focused?: boolean; readonly children: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  // Effects run again whenever a covered page is shown, but the focus is taken only once.
  const due = useRef(focused);
  useEffect(() => {
    if (due.current) heading.current?.focus();
    due.current = false;
  }, []);
  return (
    <h2 ref={heading} className="me-place" tabIndex={-1}>
      {children}
    </h2>
  );
}

export function Gallery({
  focused,
  onChoose,
}: {
  readonly focused?: boolean;
  readonly onChoose: (kind: LoadKind) => void;
}) {
  const { say } = usePane();
  return (
    <>
      <ViewTitle focused={focused}>{say(WORDS.question)}</ViewTitle>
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
