import { useEffect, useRef } from "react";
import { toLatex, toText, type Line } from "../../expressions/render";
import { t } from "../../language";
import { usePane } from "../shell/context";

const loadTemml = () => import(/* webpackChunkName: "temml" */ "temml");

/** Shows plain text until the typesetter has loaded, and keeps it if that fails. */
function Typeset({ latex, text }: { readonly latex: string; readonly text: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let current = true;
    const target = element.current;
    if (!target) return;
    target.textContent = text;
    void loadTemml()
      .then(({ default: temml }) => current && temml.render(latex, target, { throwOnError: true, wrap: "tex" }))
      .catch(() => current && (target.textContent = text));
    return () => void (current = false);
  }, [latex, text]);
  return <span ref={element} />;
}

/** A line breaks before an equals sign where it can. What is still too wide scrolls. */
export function Equation({ lines }: { readonly lines: readonly Line[] }) {
  const { say, language } = usePane();
  return (
    <div className="me-equation" role="group" tabIndex={0} aria-label={say(t("Equation", "Persamaan"))}>
      {lines.map((line, row) => (
        <div key={row}>
          {[line.slice(0, 2), ...line.slice(2).map((side) => [side])].map((sides, i) => (
            <span key={i} className="me-side">
              {i > 0 && "="}
              <Typeset latex={toLatex(sides, language)} text={toText(sides, language)} />
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
