import { placeOpening, snapOpening } from "@fixity/editing";
import type { Opening, Wall } from "@fixity/model";
import { useRef, type KeyboardEvent, type PointerEvent } from "react";
import { boxOf } from "@/packages/views/walls/elevation";
import type { Paper } from "@/packages/views/walls/elevation";

const ARROWS: Partial<Record<string, [number, number]>> = {
  ...{ ArrowLeft: [-1, 0], ArrowRight: [1, 0] },
  ...{ ArrowDown: [0, -1], ArrowUp: [0, 1] },
};
const SNAP_PIXELS = 6;

interface Props {
  wall: Wall;
  opening: Opening;
  paper: Paper;
  /** In metres: what a dragged opening moves by. An arrow key moves it by five. */
  step: number;
  format: (metres: number) => string;
  onMove?: (moved: Opening) => void;
}

export function OpeningMark({ wall, opening, paper, step, format, onMove }: Props) {
  const grabbed = useRef<{ clientX: number; clientY: number; opening: Opening }>(null);
  const { id, type, x, sill, width, height } = opening;
  const box = boxOf(paper, x, sill, width, height);

  function moveTo(wanted: Opening) {
    const placed = placeOpening(wall, wanted);
    if (placed && Math.abs(placed.x - x) + Math.abs(placed.sill - sill) > 1e-6) onMove?.(placed);
  }
  const handlers = onMove && {
    "data-movable": "",
    role: "button",
    tabIndex: 0,
    "aria-label": `${id} ${format(width)} × ${format(height)}, a ${type}: drag it, or move it with the arrow keys`,
    onPointerDown({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
      currentTarget.setPointerCapture(pointerId);
      grabbed.current = { clientX, clientY, opening };
    },
    onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
      const from = grabbed.current;
      if (!from || !currentTarget.hasPointerCapture(pointerId)) return;
      const [across, up] = [clientX - from.clientX, from.clientY - clientY].map((pixels) => pixels / paper.scale);
      const dragged = { ...opening, x: from.opening.x + across, sill: from.opening.sill + up };
      moveTo(snapOpening(wall, dragged, step, SNAP_PIXELS / paper.scale));
    },
    onKeyDown(event: KeyboardEvent) {
      const way = ARROWS[event.key];
      if (!way) return;
      event.preventDefault();
      moveTo({ ...opening, x: x + 5 * step * way[0], sill: sill + 5 * step * way[1] });
    },
  };
  const lines = [id, `${format(width)} × ${format(height)}`, ...(type === "window" ? [`sill ${format(sill)}`] : [])];
  return (
    <g {...handlers} className="outline-none select-none">
      <rect data-wall="opening" {...box} />
      {lines.slice(0, box.width > 70 && box.height > 48 ? 3 : 1).map((text, index, shown) => (
        <text
          key={index}
          x={box.x + box.width / 2}
          y={box.y + box.height / 2 + 4 + 14 * (index - (shown.length - 1) / 2)}
          textAnchor="middle"
          className={`text-xs ${index ? "fill-muted" : "fill-ink font-semibold"}`}
        >
          {text}{" "}
        </text>
      ))}
    </g>
  );
}
