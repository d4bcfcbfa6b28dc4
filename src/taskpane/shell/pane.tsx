import { FluentProvider } from "@fluentui/react-components";
import { useMemo } from "react";
import type { Host } from "../../spreadsheet/host";
import { ActionsProvider } from "./actions";
import { SurroundingsContext, type Surroundings } from "./context";
import { DARK, LIGHT } from "./theme";
import { useEnvironment } from "./use-environment";
import { Views } from "./views";

export function Pane({ host }: { readonly host: Host }) {
  const environment = useEnvironment(host);
  const { language = "en", decimal = ".", dark = false } = environment ?? {};
  const surroundings = useMemo(
    (): Surroundings => ({ host, language, locale: { language, decimal }, say: (text) => text[language] }),
    [host, language, decimal],
  );
  if (!environment) return null;
  return (
    <FluentProvider
      theme={dark ? DARK : LIGHT}
      className="me-pane"
      lang={language}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      <SurroundingsContext value={surroundings}>
        <ActionsProvider>
          <Views chooseLanguage={environment.chooseLanguage} />
        </ActionsProvider>
      </SurroundingsContext>
    </FluentProvider>
  );
}
