import { Button } from "@fluentui/react-components";
import { Activity, useCallback, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { t } from "../../language";
import { Icon } from "../controls/icon";
import { OpenContext, usePane, type Page } from "./context";
import { Guarded } from "./guarded";

const BACK = t("Back", "Kembali");

/** The keyboard can scroll a page that has no control only if the page itself takes the focus. */
function keepScrollable(page: HTMLDivElement) {
  function update() {
    if (page.querySelector("a, button, input, select, summary, textarea")) page.removeAttribute("tabindex");
    else page.tabIndex = 0;
  }
  const observer = new MutationObserver(update);
  observer.observe(page, { childList: true, subtree: true });
  update();
  return () => observer.disconnect();
}

/** A first page and those opened from it. Covered pages keep their state, and going back returns the focus. */
export function PageStack({ children }: { readonly children: ReactNode }) {
  const { say } = usePane();
  const [pages, setPages] = useState<readonly (Page & { readonly opener: Element | null })[]>([]);
  const heading = useRef<HTMLHeadingElement>(null);
  const nextFocus = useRef<Element | "heading">(null);

  const open = useCallback((page: Page) => {
    const opener = document.activeElement;
    nextFocus.current = "heading";
    setPages((below) => [...below, { ...page, opener }]);
  }, []);

  const top = pages.at(-1);
  function back() {
    nextFocus.current = top?.opener ?? null;
    setPages(pages.slice(0, -1));
  }

  useLayoutEffect(() => {
    const target = nextFocus.current === "heading" ? heading.current : nextFocus.current;
    nextFocus.current = null;
    if (target instanceof HTMLElement) target.focus();
  }, [pages]);

  return (
    <OpenContext value={open}>
      <div className="me-stack">
        {top && (
          <div className="me-title">
            <Button appearance="subtle" icon={<Icon name="back" />} aria-label={say(BACK)} onClick={back} />
            <h2 ref={heading} tabIndex={-1}>
              {say(top.title)}
            </h2>
          </div>
        )}
        {[children, ...pages.map(({ content }) => content)].map((content, depth) => (
          <Activity key={depth} mode={depth === pages.length ? "visible" : "hidden"}>
            <div ref={keepScrollable} className="me-page">
              <Guarded>{content}</Guarded>
            </div>
          </Activity>
        ))}
      </div>
    </OpenContext>
  );
}
