import type { KeyboardEvent } from "react";

/** A key handler that moves the focus among an element's buttons. */
export const moveWithArrows = (previous: string, next: string) => (event: KeyboardEvent) => {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const at = buttons.findIndex((button) => button === event.target);
  const to = { [previous]: at - 1, [next]: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (to === undefined || at < 0) return;
  event.preventDefault();
  buttons.at(to % buttons.length)?.focus();
};
