import type { PushoverFrame, PushoverResult } from "@fixity/engine";
import { useEffect, useState } from "react";
import { roundDown } from "@/packages/views/numbers";
import { FIRST_DAMAGED, SCREW_STATES, stateOf } from "@/packages/views/walls/screw-states";

type Pair = [number, number];

const MARGIN = 22;
const mix = (a: Pair, b: Pair, part: number): Pair => [a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1])];
const lineThrough = (points: Pair[]) => `M${points.map((point) => point.map((own) => own.toFixed(1))).join("L")}`;

function mark(state: number, [x, y]: Pair, zoom: number): string {
  const size = zoom * SCREW_STATES[state].size;
  const start = `M${(x - size).toFixed(1)} ${y.toFixed(1)}`;
  return state < FIRST_DAMAGED
    ? `${start}a${size} ${size} 0 1 0 ${2 * size} 0a${size} ${size} 0 1 0 ${-2 * size} 0`
    : `${start}l${size} ${-size}l${size} ${size}l${-size} ${size}z`;
}

/** A screw moves with its member, and one in a seam with its sheet. */
function shiftOfScrew(
  { members, sheets }: PushoverResult,
  frame: PushoverFrame,
  screw: PushoverResult["screws"][0],
): Pair {
  const [x, y] = screw.at;
  if (screw.member === null) {
    const [{ left, right, bottom, top }, [a, b, c, d]] = [sheets[screw.sheet ?? 0], frame.sheets[screw.sheet ?? 0]];
    const across = (x - left) / (right - left);
    return mix(mix(a, b, across), mix(d, c, across), (y - bottom) / (top - bottom));
  }
  const [{ from, to }, shifts] = [members[screw.member], frame.members[screw.member]];
  const k = to[0] - from[0] > to[1] - from[1] ? 0 : 1;
  const place = ((screw.at[k] - from[k]) / (to[k] - from[k])) * (shifts.length - 1);
  const piece = Math.min(shifts.length - 2, Math.max(0, Math.floor(place)));
  return mix(shifts[piece], shifts[piece + 1], place - piece);
}

function useSize() {
  const [element, watch] = useState<HTMLElement | null>(null);
  const [size, setSize] = useState<Pair>([400, 400]);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]));
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return [size, watch] as const;
}

const Swatch = ({ state }: { state: number }) => (
  <span className="flex items-center gap-0.5">
    <svg width="12" height="12" aria-hidden>
      <path d={mark(state, [6, 6], 1.1)} fill={SCREW_STATES[state].colour} />
    </svg>
    {SCREW_STATES[state].name}
  </span>
);

export function RackedWall({
  pushover,
  frame,
  title,
}: {
  pushover: PushoverResult;
  frame: PushoverFrame;
  title: string;
}) {
  const { members, sheets, screws, connections, curve } = pushover;
  const [[boxWidth, boxHeight], watch] = useSize();
  const [width, height] = members[1].to;
  const travel = curve[curve.length - 1][0];
  const times = Math.max(1, roundDown((0.12 * height) / travel));
  const sense = pushover.direction === "right" ? 1 : -1;
  const across = width + times * travel;
  const scale = Math.max(1e-9, Math.min((boxWidth - 2 * MARGIN) / across, (boxHeight - 2 * MARGIN) / height));
  const [left, foot] = [
    (boxWidth - scale * across) / 2 + (sense < 0 ? scale * times * travel : 0),
    (boxHeight + scale * height) / 2,
  ];
  const place = ([x, y]: Pair, [along, up]: Pair = [0, 0]): Pair => [
    left + scale * (x + times * along),
    foot - scale * (y + times * up),
  ];
  const cornersOf = (box: PushoverResult["sheets"][0]) =>
    [box.left, box.right, box.right, box.left].map((x, corner): Pair => [x, corner < 2 ? box.bottom : box.top]);
  const lines = members.map(({ from, to }, index) =>
    frame.members[index].map((shift, k, { length }) => place(mix(from, to, k / (length - 1)), shift)),
  );
  const zoom = Math.min(1.3, Math.max(0.6, (scale * height) / 420));
  const marks = SCREW_STATES.map((): string[] => []);
  screws.forEach((screw, index) => {
    const state = stateOf(connections[screw.law], frame.slips[index]);
    marks[state].push(mark(state, place(screw.at, shiftOfScrew(pushover, frame, screw)), zoom));
  });
  const [bottom, top] = lines;
  const [pushedX, pushedY] = top[sense > 0 ? 0 : top.length - 1];

  return (
    <figure className="flex min-h-0 min-w-0 flex-1 flex-col">
      <div ref={watch} className="relative min-h-20 flex-1">
        <svg role="img" aria-label={title} className="absolute size-full" fill="none" strokeLinejoin="round">
          <path
            d={`${lineThrough(cornersOf({ left: 0, right: width, bottom: 0, top: height }).map((own) => place(own)))}z`}
            stroke="var(--color-ghost)"
            strokeDasharray="4 4"
          />
          <path d={`M${left - 16} ${foot + 3}h${scale * width + 32}`} stroke="var(--color-muted)" />
          {sheets.map((sheet, index) => (
            <path
              key={index}
              d={`${lineThrough(cornersOf(sheet).map((corner, k) => place(corner, frame.sheets[index][k])))}z`}
              fill="var(--color-steel)"
              fillOpacity={0.16}
              stroke="var(--color-ghost)"
            />
          ))}
          {pushover.hasStraps && (
            <path
              d={lineThrough([bottom[0], top[top.length - 1]]) + lineThrough([top[0], bottom[bottom.length - 1]])}
              stroke="var(--color-steel)"
              strokeWidth={3}
            />
          )}
          {members.map(({ role }, index) => (
            <path
              key={index}
              data-wall={role}
              d={lineThrough(lines[index])}
              stroke={frame.yielded[index] > 0 ? "var(--color-purple)" : "var(--color-steel)"}
              strokeWidth={role === "chord" || role === "jamb" || role === "track" ? 2.5 : 1.5}
            />
          ))}
          {marks.map((own, state) => (
            <path
              key={state}
              d={own.join("")}
              fill={SCREW_STATES[state].colour}
              data-state={state}
              data-count={own.length}
            />
          ))}
          <path
            d={`M${pushedX - 22 * sense} ${pushedY}h${16 * sense}m${-5 * sense} -4l${5 * sense} 4l${-5 * sense} 4`}
            stroke="var(--color-ink)"
            strokeWidth={1.5}
          />
        </svg>
      </div>
      <figcaption className="flex flex-wrap items-center gap-x-2.5 px-3 pb-1.5 text-xs text-muted">
        <span className="text-ink">Screw</span>
        {SCREW_STATES.map((_, state) => (
          <Swatch key={state} state={state} />
        ))}
        <span className="flex items-center gap-1">
          <span className="h-0.5 w-4 bg-purple" />
          framing that has yielded
        </span>
        <span className="ml-auto text-ink">{times > 1 ? `Displacements × ${times}` : "Displacements to scale"}</span>
      </figcaption>
    </figure>
  );
}
