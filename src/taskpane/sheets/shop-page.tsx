import { t } from "../../language";
import { moneyText } from "../../units/money";
import { partText, SHOP_TITLE } from "../../worksheets/results/as-text";
import { totalOf } from "../../worksheets/results/total";
import { usePane } from "../shell/context";
import { sheetLink, type SheetProps } from "./sheet-page";
import { Tally } from "../rows/checks";

function ShopPage({ sheet: { worksheet } }: SheetProps) {
  const { language } = usePane();
  const total = totalOf(worksheet.shop);
  return (
    <>
      <Tally worksheet={worksheet} />
      <div>
        {worksheet.shop.map(({ count, name, sizes, price }, index) => (
          <p key={index} className="me-line">
            <strong>
              {Number.isFinite(count) ? count : "?"} × {partText(name, language)}
            </strong>
            <small>{partText(sizes, language)}</small>
            {price !== undefined && `@ ${moneyText(price, language)}`}
          </p>
        ))}
      </div>
      {total.sum !== undefined && (
        <p>
          <strong>{`${total.label[language]} ${moneyText(total.sum, language)}`}</strong>
        </p>
      )}
    </>
  );
}

export const SHOP = sheetLink(SHOP_TITLE, t("What to ask for at the shop", "Yang perlu dibeli di toko"), ShopPage);
