import { t } from "../../language";
import { usePane } from "../shell/context";

export const ORIGIN = t("Origin", "Sumber");

export const Origin = ({ children }: { readonly children: string }) => (
  <p className="me-aside">
    {usePane().say(ORIGIN)}: {children}
  </p>
);
