import { Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { t } from "../../language";
import { usePane } from "./context";
import { Failure } from "./guarded";

/** Unlike React's `lazy`, it can try again after a load that failed. */
export function LazyView({ load }: { readonly load: () => Promise<ReactNode> }) {
  const { say } = usePane();
  const [loaded, setLoaded] = useState<{ readonly view?: ReactNode; readonly error?: unknown }>();
  useEffect(() => {
    if (!loaded)
      load().then(
        (view) => setLoaded({ view }),
        (error: unknown) => setLoaded({ error }),
      );
  }, [load, loaded]);
  if (!loaded) return <Spinner size="tiny" label={say(t("Loading…", "Memuat…"))} />;
  return loaded.error ? <Failure error={loaded.error} retry={() => setLoaded(undefined)} /> : loaded.view;
}
