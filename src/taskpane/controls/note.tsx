import type { ReactNode } from "react";
import { Icon } from "./icon";

interface Props {
  readonly tone: "success" | "error" | "warning" | "info";
  /** Interrupts a screen reader. */
  readonly urgent?: boolean;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export const Note = ({ tone, urgent, action, children }: Props) => (
  <div className={`me-note me-${tone}`} role={urgent ? "alert" : undefined}>
    <Icon name={tone} />
    <span>{children}</span>
    {action}
  </div>
);
