import type { Host } from "../spreadsheet/host";

export function mountPane(element: HTMLElement, _host: Host): void {
  element.textContent = "Machine Elements";
}
