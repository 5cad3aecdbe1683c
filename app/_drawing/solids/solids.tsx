import type { Model } from "@fixity/model";
import { useEffect, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react";
import type { Pen } from "@/packages/views/drawing/sketch";
import type { View } from "@/packages/views/drawing/view";
import type { Painter } from "./painter";

const DARK = "(prefers-color-scheme: dark)";

function watchTheme(onChange: () => void) {
  const [observer, media] = [new MutationObserver(onChange), matchMedia(DARK)];
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  media.addEventListener("change", onChange);
  return () => {
    observer.disconnect();
    media.removeEventListener("change", onChange);
  };
}

const themeNow = () => `${document.documentElement.dataset.theme} ${matchMedia(DARK).matches}`;

export type SolidState = "waiting" | "drawn" | "unavailable";

interface Props {
  model: Model;
  paints: Map<string, Pen> | undefined;
  view: View;
  /** Must be stable. Lines should be drawn until it hears "drawn". */
  onState: (state: SolidState) => void;
}

export function Solids({ model, paints, view, onState }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const [painter, setPainter] = useState<Painter>();
  const theme = useSyncExternalStore(watchTheme, themeNow);

  useEffect(() => {
    const canvas = document.createElement("canvas");
    canvas.className = "size-full";
    // The buffer is kept so that the picture can be saved.
    const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    if (!context) return onState("unavailable");
    const ended = new AbortController();
    const giveUp = () => !ended.signal.aborted && onState("unavailable");
    canvas.addEventListener("webglcontextlost", giveUp);
    holder.current?.append(canvas);
    let made: Painter | undefined;
    import("./painter")
      .then(({ Painter }) => {
        if (ended.signal.aborted) return;
        setPainter((made = new Painter(canvas, context)));
        onState("drawn");
      })
      .catch(giveUp);
    return () => {
      ended.abort();
      canvas.remove();
      if (made) made.dispose();
    };
  }, [onState]);

  useLayoutEffect(() => painter?.build(model, paints), [painter, model, paints, theme]);
  useLayoutEffect(() => painter?.paint(view), [painter, model, paints, theme, view]);
  return <div ref={holder} className="absolute inset-0" />;
}
