// The ways into the workshop's pages, which load when they are opened.
import { t } from "../../language";
import { Note } from "../controls/note";
import { PageList, type Link } from "../controls/page-list";
import { usePane } from "../shell/context";
import { LazyView } from "../shell/lazy-view";
import { useOwnStock } from "./own-stock";

const loadStock = () =>
  import(/* webpackChunkName: "stock-page" */ "./stock-page").then(({ StockPage }) => <StockPage />);
const loadMaking = () =>
  import(/* webpackChunkName: "making" */ "./making-page").then(({ MAKING_PAGE }) => MAKING_PAGE);

export const MAKING: Link = {
  title: t("Making, cost and trial", "Pembuatan, biaya dan pengujian"),
  summary: t("Cut list, cost of making, economics", "Daftar potong, biaya pembuatan, analisis ekonomi"),
  content: <LazyView load={loadMaking} />,
};

export function StockLink() {
  const [{ say }, { own, warning }] = [usePane(), useOwnStock()];
  const [count, unread] = [own?.list.items.length, own?.list.problems.length];
  const link: Link = {
    title: t("Your stock and prices", "Stok dan harga Anda"),
    summary: own
      ? t(
          `In use. Parts: ${count}${unread ? `; rows to correct: ${unread}` : ""}`,
          `Dipakai. Komponen: ${count}${unread ? `; baris perlu diperbaiki: ${unread}` : ""}`,
        )
      : t("Size from what your shop has", "Pilih ukuran dari yang ada di toko Anda"),
    content: <LazyView load={loadStock} />,
  };
  return (
    <>
      <PageList items={[link]} link={(page) => page} />
      {warning && <Note tone="warning">{say(warning)}</Note>}
    </>
  );
}
