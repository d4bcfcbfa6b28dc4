import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { t } from "../../language";
import { Note } from "../controls/note";
import { usePane } from "./context";
import { messageOf } from "./faults";

const RETRY = t("Try again", "Coba lagi");

export function Failure({ error, retry }: { readonly error: unknown; readonly retry: () => void }) {
  const { say } = usePane();
  return (
    <>
      <Note tone="error" urgent>
        {say(messageOf(error))}
      </Note>
      <Button onClick={retry}>{say(RETRY)}</Button>
    </>
  );
}

/** Keeps one page's failure from blanking the whole pane. */
export class Guarded extends Component<{ readonly children: ReactNode }, { readonly error?: unknown }> {
  override state: { readonly error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown) => ({ error });

  override render() {
    const { error } = this.state;
    return error ? <Failure error={error} retry={() => this.setState({ error: undefined })} /> : this.props.children;
  }
}
