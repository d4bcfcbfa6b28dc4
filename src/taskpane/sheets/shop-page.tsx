import { t } from "../../language";
import { partText, SHOP_TITLE } from "../../worksheets/results/as-text";
import { usePane } from "../shell/context";
import { sheetLink, type SheetProps } from "./sheet-page";
import { Tally } from "../rows/checks";

function ShopPage({ sheet: { worksheet } }: SheetProps) {
  const { language } = usePane();
  return (
    <>
      <Tally worksheet={worksheet} />
      <div>
        {worksheet.shop.map(({ count, name, sizes }, index) => (
          <p key={index} className="me-line">
            <strong>
              {Number.isFinite(count) ? count : "?"} × {partText(name, language)}
            </strong>
            <small>{partText(sizes, language)}</small>
          </p>
        ))}
      </div>
    </>
  );
}

export const SHOP = sheetLink(SHOP_TITLE, t("What to ask for at the shop", "Yang perlu dibeli di toko"), ShopPage);
