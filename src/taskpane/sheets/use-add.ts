import { addSheet } from "../shell/add-sheet";
import { useActions, usePane, useShowSheets } from "../shell/context";
import type { Work } from "./design-store";

/** Adds a sheet. Where no spreadsheet shows it, the pane does. */
export function useAdd(): (work: Work) => void {
  const [{ host, shelf }, { act }, showSheets] = [usePane(), useActions(), useShowSheets()];
  return (work) =>
    act(async () => {
      if (host) return addSheet(host, (await import(/* webpackChunkName: "plan" */ "./plan-of")).planOf(work));
      const told = shelf.add(work);
      showSheets();
      return told;
    });
}
