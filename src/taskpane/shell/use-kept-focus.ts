import { useCallback, useEffect, useRef, type FocusEvent } from "react";

/** Keeps the keyboard's place in an element. When the focused control goes, the focus moves to the view on show. */
export function useKeptFocus() {
  const ref = useRef<HTMLDivElement>(null);
  const last = useRef<HTMLElement>(null);

  const restore = useCallback(() => {
    const views = [...(ref.current?.querySelectorAll<HTMLElement>(".me-view") ?? [])];
    [last.current, ...views].find((target) => target?.offsetParent)?.focus({ preventScroll: true });
  }, []);

  useEffect(() => {
    const observer = new MutationObserver(() => {
      const dropped = document.hasFocus() && document.activeElement === document.body;
      if (dropped && last.current?.isConnected === false) restore();
    });
    if (ref.current) observer.observe(ref.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [restore]);

  const onFocus = ({ target }: FocusEvent<HTMLElement>) => (last.current = target);
  return [{ ref, onFocus }, restore] as const;
}
