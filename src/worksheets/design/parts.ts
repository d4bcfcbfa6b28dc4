// A machine's parts, each with an id and the name of its price.
import { rememberedFor } from "../../units/remembered";
import type { Template } from "../machines/template";
import type { ShopItem } from "../model/section";

export interface Part extends ShopItem {
  /** Such as "price_3". */
  readonly price: string;
}

/** In the order of the sections. A whole id is such as "belt1.driven-pulley". */
export const partsOf = rememberedFor(({ kind, sections }: Template): readonly Part[] => {
  const items = (kind === "machine" ? sections : []).flatMap(({ shop = [], owner }) =>
    shop.map((item) => ({ ...item, id: owner ? `${owner}.${item.id}` : item.id })),
  );
  const numbered = [...items].sort((a, b) => (a.since ?? 0) - (b.since ?? 0));
  return items.map((item) => ({ ...item, price: `price_${numbered.indexOf(item) + 1}` }));
});
