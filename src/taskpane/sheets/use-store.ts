import { useCallback, useMemo } from "react";
import { usePane } from "../shell/context";
import { useWatching } from "../shell/use-watched";
import type { DesignStore } from "./design-store";
import { workbookStore } from "./workbook-store";

export function useStore(): DesignStore {
  const { host, shelf } = usePane();
  return useMemo(() => (host ? workbookStore(host) : shelf), [host, shelf]);
}

/** The open sheet, as it changes. */
export function useGlance() {
  const [store, { locale }] = [useStore(), usePane()];
  return useWatching(
    store,
    useCallback(() => store.glance(locale), [store, locale]),
  );
}
