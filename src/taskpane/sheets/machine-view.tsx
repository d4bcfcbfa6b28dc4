// The machine in a picture that the user can turn. It loads with the body, when its page is opened.
import { Checkbox } from "@fluentui/react-components";
import { useEffect, type ReactNode, useRef, useState, type KeyboardEvent, type PointerEvent } from "react";
import type { Body } from "../../body";
import { shaded } from "../../documents/workshop/shaded";
import { t } from "../../language";
import { Refusal } from "../../refusal";
import type { Worksheet } from "../../worksheets/results/worksheet";
import { Note } from "../controls/note";
import { useActions, usePane } from "../shell/context";
import { awaitBody } from "../../documents/workshop";

const WORDS = {
  picture: t(
    "The machine. Drag it, or use the arrow keys, to turn it.",
    "Gambar mesin. Seret, atau pakai tombol panah, untuk memutarnya.",
  ),
  open: t("Take off the guards and casing", "Lepas pelindung dan rumah mesin"),
};
const SIDE = 560;
const KEYS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [15, 0],
  ArrowRight: [-15, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

function Turnable({ body }: { readonly body: Body }) {
  const { say } = usePane();
  const canvas = useRef<HTMLCanvasElement>(null);
  const held = useRef([0, 0]);
  const [view, setView] = useState({ around: -38, above: 27, open: false });
  useEffect(() => {
    const frame = requestAnimationFrame(() =>
      canvas.current?.getContext("2d")?.putImageData(new ImageData(shaded(body, view, SIDE, SIDE), SIDE), 0, 0),
    );
    return () => cancelAnimationFrame(frame);
  }, [body, view]);
  const turn = (around: number, above: number) =>
    setView((old) => ({ ...old, around: old.around + around, above: Math.max(-20, Math.min(90, old.above + above)) }));
  function drag({ buttons, clientX, clientY, type }: PointerEvent) {
    const [x = 0, y = 0] = held.current;
    held.current = [clientX, clientY];
    if (buttons && type === "pointermove") turn((x - clientX) / 2, (clientY - y) / 2);
  }
  function press(event: KeyboardEvent) {
    const step = KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    turn(...step);
  }
  const [size, mass] = [body.size.join(" × "), Math.round(body.mass)];
  return (
    <>
      <canvas
        ref={canvas}
        className="me-turnable"
        width={SIDE}
        height={SIDE}
        role="img"
        tabIndex={0}
        aria-label={say(WORDS.picture)}
        onPointerDown={drag}
        onPointerMove={drag}
        onKeyDown={press}
      />
      <p className="me-aside">
        {say(
          t(
            `${size} mm, about ${mass} kg. Drag to turn it.`,
            `${size} mm, sekitar ${mass} kg. Seret untuk memutarnya.`,
          ),
        )}
      </p>
      <Checkbox label={say(WORDS.open)} checked={view.open} onChange={() => setView({ ...view, open: !view.open })} />
    </>
  );
}

export default function MachineView({
  worksheet,
  waiting,
}: {
  readonly worksheet: Worksheet;
  readonly waiting: ReactNode;
}) {
  const { say } = usePane();
  const [body, setBody] = useState<Body | Refusal>();
  const { complain } = useActions();
  useEffect(() => {
    let isCurrent = true;
    awaitBody(worksheet).then((found) => isCurrent && setBody(found), complain);
    return () => void (isCurrent = false);
  }, [worksheet, complain]);
  if (!body) return waiting;
  return body instanceof Refusal ? <Note tone="warning">{say(body.text)}</Note> : <Turnable body={body} />;
}
