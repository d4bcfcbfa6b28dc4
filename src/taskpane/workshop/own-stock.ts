// The user's stock list, kept in the browser. The code that reads it loads only when there is one.
import { useSyncExternalStore } from "react";
import { t, type Text } from "../../language";
import type { StockList, StockRow } from "../../workshop/stock/list";
import { messageOf } from "../shell/faults";

export const STOCK_KEY = "machine-elements.stock";
const NOT_KEPT = t(
  "This browser did not keep the stock list, so it lasts only until the page is closed.",
  "Peramban ini tidak menyimpan daftar stok, sehingga hanya berlaku sampai halaman ditutup.",
);

const loadKit = () => import(/* webpackChunkName: "stock" */ "./stock-kit");

export interface OwnStock {
  /** Changes with the list. It is absent while a kept list is still being read. */
  readonly revision?: number;
  readonly own?: { readonly list: StockList; readonly kit: Awaited<ReturnType<typeof loadKit>> };
  readonly warning?: Text;
}

let [state, revisions]: [OwnStock | undefined, number] = [undefined, 0];
const listeners = new Set<() => void>();

function show(next: Omit<OwnStock, "revision">): void {
  state = { ...next, revision: ++revisions };
  listeners.forEach((listener) => listener());
}

function keptText(): string | null {
  try {
    return localStorage.getItem(STOCK_KEY);
  } catch {
    return null;
  }
}

export function ownStock(): OwnStock {
  if (state) return state;
  const text = keptText();
  if (text !== null)
    loadKit()
      .then((kit) => show({ own: { kit, list: kit.readStock(kit.storedRows(text)) } }))
      .catch((error: unknown) => show({ warning: messageOf(error) }));
  return (state = text === null ? { revision: 0 } : {});
}

/** With no rows, the list is forgotten. */
export async function keepStock(rows?: readonly StockRow[]): Promise<void> {
  const kit = await loadKit();
  const own = rows && { kit, list: kit.readStock(rows) };
  try {
    // An older list must not come back where there is no room for this one.
    localStorage.removeItem(STOCK_KEY);
    if (rows) localStorage.setItem(STOCK_KEY, kit.storedText(rows));
    show({ own });
  } catch {
    show({ own, warning: own && NOT_KEPT });
  }
}

function watch(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
export const useOwnStock = (): OwnStock => useSyncExternalStore(watch, ownStock);
