import { ActiveSheet } from "./active-sheet";
import { NewSheet } from "./new-sheet";

export const SheetsView = () => (
  <>
    <NewSheet />
    <ActiveSheet />
  </>
);
