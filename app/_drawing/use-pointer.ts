import type { Model } from "@fixity/model";
import { useRef, useState, type MouseEvent, type PointerEvent } from "react";
import { hitAt, pickInBox, toggled, united, type Hit, type Selection } from "@/packages/views/drawing/selection";
import { gap, type Point } from "@/packages/views/drawing/vector";
import type { View } from "@/packages/views/drawing/view";
import type { WorkPlane } from "@/packages/views/drawing/work-plane";

/** A press that moves fewer pixels than this is a click. */
const STILL = 4;

export interface Pointing {
  selection?: Selection | null;
  onSelect?: (selection: Selection | null) => void;
  /** For selecting many: these two take the place of the two above. */
  selected?: Selection[];
  onSelectMany?: (selected: Selection[]) => void;
  /** A left drag draws a box, and leaves the camera to the other buttons. */
  boxSelects?: boolean;
  workPlane?: WorkPlane;
  /** Takes the clicks, which then select nothing. */
  onPoint?: (hit: Hit) => void;
}

function pointerOf(event: MouseEvent): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

const keysOf = (event: MouseEvent) => ({
  shift: event.shiftKey,
  ctrl: event.ctrlKey || event.metaKey,
  alt: event.altKey,
});

/** Turns the pointer's events on a drawing into hovering, clicks and boxes. */
export function usePointer(model: Model, view: View | null, pointing: Pointing) {
  const { selected = [], onSelect, onSelectMany, boxSelects, workPlane, onPoint } = pointing;
  const pressed = useRef<{ at: Point; startsBox: boolean }>({ at: [0, 0], startsBox: false });
  const [hover, setHover] = useState<{ at: Point; keys: ReturnType<typeof keysOf> } | null>(null);
  const [box, setBox] = useState<[Point, Point] | null>(null);
  // Found afresh, since the model or the camera can move under a pointer that rests.
  const hit: Hit | null = view && hover && { ...hitAt(model, view, hover.at, workPlane), ...hover.keys };

  function select(targets: Selection[]) {
    if (onSelectMany) onSelectMany(targets);
    else onSelect?.(targets.at(0) ?? null);
  }

  const handlers = {
    onPointerDown(event: PointerEvent) {
      const startsBox = Boolean(boxSelects) && !onPoint && event.button === 0 && event.pointerType !== "touch";
      pressed.current = { at: pointerOf(event), startsBox };
    },
    onPointerMove(event: PointerEvent) {
      const at = pointerOf(event);
      const { at: from, startsBox } = pressed.current;
      if (event.buttons === 1 && startsBox && gap(from, at) >= STILL) setBox([from, at]);
      setHover(event.buttons ? null : { at, keys: keysOf(event) });
    },
    onPointerUp(event: PointerEvent) {
      const [{ at: from, startsBox }, at] = [pressed.current, pointerOf(event)];
      pressed.current.startsBox = false;
      setBox(null);
      if (!startsBox || !view || gap(from, at) < STILL) return;
      const { shift, ctrl } = keysOf(event);
      select(united(shift || ctrl ? selected : [], pickInBox(model, view, [from, at])));
    },
    onPointerCancel: () => setBox(null),
    onPointerLeave: () => setHover(null),
    onClick(event: MouseEvent) {
      const [at, keys] = [pointerOf(event), keysOf(event)];
      if (!view || gap(pressed.current.at, at) >= STILL) return;
      // A finger cannot hover, so a tap reads the value too.
      setHover({ at, keys });
      const clicked = { ...hitAt(model, view, at, workPlane), ...keys };
      if (onPoint) return onPoint(clicked);
      if (!onSelectMany || !(keys.shift || keys.ctrl)) select(clicked.target ? [clicked.target] : []);
      else if (clicked.target) select(toggled(selected, clicked.target));
    },
  };
  return { hit, pointer: hover?.at, box, handlers, clear: () => select([]) };
}
