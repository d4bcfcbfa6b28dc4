// The way into the page of making and cost, which loads when it is opened.
import { t } from "../../language";
import type { Link } from "../controls/page-list";
import { LazyView } from "../shell/lazy-view";

const loadMaking = () =>
  import(/* webpackChunkName: "making" */ "./making-page").then(({ MAKING_PAGE }) => MAKING_PAGE);

export const MAKING: Link = {
  title: t("Making, cost and trial", "Pembuatan, biaya dan pengujian"),
  summary: t("Cut list, cost of making, economics", "Daftar potong, biaya pembuatan, analisis ekonomi"),
  content: <LazyView load={loadMaking} />,
};
