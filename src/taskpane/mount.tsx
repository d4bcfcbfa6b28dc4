import { createRoot } from "react-dom/client";
import type { Host } from "../spreadsheet/host";
import "./pane.css";
import { Pane } from "./shell/pane";

export function mountPane(element: HTMLElement, host: Host): void {
  createRoot(element).render(<Pane host={host} />);
}
