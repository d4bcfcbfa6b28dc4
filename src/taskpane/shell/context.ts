import { createContext, use, type Context, type ReactNode } from "react";
import type { Language, Locale, Text } from "../../language";
import type { Block, Host } from "../../spreadsheet/host";

export interface Surroundings {
  readonly host: Host;
  /** The host's decimal separator, with the pane's language. */
  readonly locale: Locale;
  readonly language: Language;
  readonly say: (text: Text) => string;
}

export interface Actions {
  /** Runs one task at a time, and shows what it says or why it failed. */
  readonly act: (task: () => Promise<Text | undefined>) => void;
  /** Writes from the active cell, asking before it overwrites. `what` names the contents in the confirmation. */
  readonly insert: (block: Block, what?: string) => void;
  readonly complain: (error: unknown) => void;
}

export interface Page {
  readonly title: Text;
  readonly content: ReactNode;
}

export const SurroundingsContext = createContext<Surroundings | undefined>(undefined);
export const ActionsContext = createContext<Actions | undefined>(undefined);
export const OpenContext = createContext<((page: Page) => void) | undefined>(undefined);

function useProvided<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (!value) throw new Error("This component belongs inside the pane.");
  return value;
}

export const usePane = () => useProvided(SurroundingsContext);
export const useActions = () => useProvided(ActionsContext);
export const useOpen = () => useProvided(OpenContext);
