// The way into the page of the user's stock, which loads when it is opened.
import { t } from "../../language";
import { Note } from "../controls/note";
import { PageList, type Link } from "../controls/page-list";
import { usePane } from "../shell/context";
import { LazyView } from "../shell/lazy-view";
import { useOwnStock } from "./own-stock";

const loadStock = () =>
  import(/* webpackChunkName: "stock-page" */ "./stock-page").then(({ StockPage }) => <StockPage />);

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
