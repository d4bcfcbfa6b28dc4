import { useCallback, useState } from "react";
import type { LoadKind } from "../../worksheets/loads/gallery";
import { usePane } from "../shell/context";
import { LazyView } from "../shell/lazy-view";
import { Gallery } from "./gallery";

/** The sheets and the sizer are loaded only once a machine has been picked. */
export function DesignTab() {
  const { shelf } = usePane();
  const [kept] = useState(shelf?.state.duty?.load);
  const [picked, pick] = useState<LoadKind | undefined>(kept);
  const load = useCallback(
    () =>
      import(/* webpackChunkName: "design" */ "./design-view").then(({ DesignView }) => (
        <DesignView picked={picked} focused={!kept} />
      )),
    [picked, kept],
  );
  return picked ? <LazyView load={load} /> : <Gallery onChoose={pick} />;
}
