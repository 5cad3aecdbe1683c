"use client";
import type { Model } from "@fixity/model";
import { Maximize, Minus, Plus } from "lucide-react";
import { useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from "react";
import { Button } from "../_ui/button";
import { typicalLength } from "./geometry";
import { Ink, sketchOf, weightFor } from "./ink";
import { labelsThatFit } from "./labels";
import { selectionLayer } from "./layers/marks";
import { membersLayer } from "./layers/members";
import { drawGlobalAxes, Legend } from "./legend";
import { isSame, pick, type Selection } from "./selection";
import type { Layer } from "./sketch";
import { useCamera } from "./use-camera";
import { gap, type Point } from "./vector";
import { ORIENTATIONS, type OrientationName } from "./view";

/** Past this many members, only their lines follow the pointer; the rest returns when it stops. */
const HEAVY = 600;
const MARGIN: Point = [56, 42];
const ZOOM_STEP = 1.4;
/** In space, members hide each other, so more of them bring no more room for labels. */
const CELLS_IN_SPACE = 3;

interface Props {
  model: Model;
  /** Keep the list stable between renders: it is redrawn whenever it changes. */
  layers: Layer[];
  title: string;
  /** Where the camera of a space frame starts. */
  facing?: OrientationName;
  selection?: Selection | null;
  onSelect?: (selection: Selection | null) => void;
}

export function Drawing({ model, layers, title, facing = "3D", selection = null, onSelect }: Props) {
  const [surface, setSurface] = useState<HTMLElement | null>(null);
  const [hovered, setHovered] = useState<Selection | null>(null);
  const pressedAt = useRef<Point>([0, 0]);
  const extent = useMemo(() => [...model.nodes.values(), ...layers.flatMap((l) => l.extent ?? [])], [model, layers]);
  const margin = layers.findLast((layer) => layer.margin)?.margin ?? MARGIN;
  const { view, isMoving, fit, zoom } = useCamera(surface, { plane: model.plane, firstFacing: facing, extent, margin });
  const isDraft = isMoving && model.members.size > HEAVY;
  const outline = useMemo(() => [membersLayer(model, true)], [model]);

  const spacing = useMemo(() => typicalLength(model), [model]);

  const picture = useMemo(() => {
    if (!view) return null;
    const sketch = sketchOf([...(isDraft ? outline : layers), { draw: drawGlobalAxes }], view);
    const cells = model.plane || facing !== "3D" ? model.members.size : CELLS_IN_SPACE;
    const labelLimit = labelsThatFit(cells * (spacing * view.scale) ** 2);
    return { omitted: [...sketch.omitted], ink: <Ink sketch={sketch} labelLimit={labelLimit} /> };
  }, [view, isDraft, outline, layers, model, facing, spacing]);

  const pointerOf = (event: MouseEvent): Point => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const under = (event: MouseEvent) => (view && onSelect ? pick(model, view, pointerOf(event)) : null);

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent) {
    if (ctrlKey || metaKey) return;
    if (key === "Escape") onSelect?.(null);
    if (key === "f" && view) fit(view);
    if (key === "+" || key === "=") zoom(ZOOM_STEP);
    if (key === "-") zoom(1 / ZOOM_STEP);
  }

  const marks = [selectionLayer(model, selection)];
  if (!isSame(hovered, selection)) marks.push(selectionLayer(model, hovered, false));

  return (
    <figure aria-label={title} className="relative flex min-h-0 min-w-0 flex-1 flex-col bg-canvas">
      <div
        ref={setSurface}
        tabIndex={0}
        role="img"
        aria-label={`${title}. Arrow keys pan, plus and minus zoom, F fits.`}
        className={`relative min-h-0 flex-1 select-none ${hovered ? "cursor-pointer!" : ""}`}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => (pressedAt.current = pointerOf(event))}
        onClick={(event) => gap(pressedAt.current, pointerOf(event)) < 4 && onSelect?.(under(event))}
        onPointerLeave={() => setHovered(null)}
        onPointerMove={(event) => {
          const found = event.buttons ? null : under(event);
          if (!isSame(found, hovered)) setHovered(found);
        }}
      >
        <svg className="absolute inset-0 size-full will-change-transform" style={weightFor(model.members.size)}>
          {picture?.ink}
        </svg>
        <svg className="absolute inset-0 size-full will-change-transform">
          {view && <Ink sketch={sketchOf(marks, view)} labelLimit={3} />}
        </svg>
        {model.nodes.size === 0 && (
          <p className="absolute inset-0 grid place-items-center text-muted">This model has no nodes to draw.</p>
        )}
        {hovered && (
          <span className="absolute right-2 bottom-1 rounded-md border bg-panel px-2 py-0.5 text-xs">
            {hovered.kind === "node" ? "Node" : "Member"} {hovered.id}
          </span>
        )}
      </div>
      <div className="absolute top-2 right-2 flex rounded-lg border bg-panel p-0.5">
        {!model.plane &&
          Object.entries(ORIENTATIONS).map(([name, orientation]) => (
            <Button key={name} look="quiet" small title={`${name} view`} onClick={() => fit(orientation)}>
              {name}
            </Button>
          ))}
        <Button look="quiet" small icon={Minus} label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
        <Button look="quiet" small icon={Plus} label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
        <Button look="quiet" small icon={Maximize} label="Fit to window" onClick={() => view && fit(view)} />
      </div>
      <Legend layers={layers} omitted={picture?.omitted ?? []} />
    </figure>
  );
}
