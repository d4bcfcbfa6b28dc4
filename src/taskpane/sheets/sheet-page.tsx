import type { ReactNode } from "react";
import { t, type Text } from "../../language";
import type { Reading } from "../../worksheets";
import { Note } from "../controls/note";
import type { Link } from "../controls/page-list";
import { usePane } from "../shell/context";
import type { OpenSheet } from "./design-store";
import { useGlance } from "./use-store";

export const NO_WORKSHEET = t(
  "Go to a worksheet to see its checks, drawings and documents.",
  "Buka lembar hitung untuk melihat pemeriksaan, gambar dan dokumennya.",
);
const EARLIER = t(
  "An earlier release made this sheet. Remake it first.",
  "Lembar ini dibuat oleh rilis lama. Buat ulang dahulu.",
);

export interface SheetProps {
  readonly sheet: OpenSheet;
}
export interface DesignProps extends SheetProps {
  readonly reading: Reading;
}

function SheetPage({ Content }: { readonly Content: (props: SheetProps) => ReactNode }) {
  const { say } = usePane();
  const { value: glance, fault } = useGlance();
  if (!glance?.sheet) return (glance ?? fault) && <Note tone="info">{say(fault ?? NO_WORKSHEET)}</Note>;
  return (
    <>
      <p className="me-aside">{glance.name}</p>
      {/* What was chosen for one sheet is not meant for the next. */}
      <Content key={`${glance.id} ${glance.sheet.reading?.design.sheet}`} sheet={glance.sheet} />
    </>
  );
}

/** A page about the open sheet, whichever that comes to be. */
export const sheetLink = (title: Text, summary: Text, Content: (props: SheetProps) => ReactNode): Link => ({
  title,
  summary,
  content: <SheetPage Content={Content} />,
});

/** The same for a page that needs the sheet's design. One that writes to it needs a format of at least `version`. */
export function designLink(title: Text, summary: Text, Content: (props: DesignProps) => ReactNode, version = 1): Link {
  return sheetLink(title, summary, function WithDesign({ sheet }) {
    const { say } = usePane();
    if (!sheet.reading || (sheet.version ?? version) < version)
      return <Note tone="info">{say(sheet.unreadable ?? EARLIER)}</Note>;
    return <Content sheet={sheet} reading={sheet.reading} />;
  });
}
