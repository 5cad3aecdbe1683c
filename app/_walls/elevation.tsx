import { formatNumber, type Opening, type Units, type Wall } from "@fixity/model";
import { layOut, stripEdges } from "@fixity/walls";
import { useMemo } from "react";
import { jointGauges, SI } from "@/packages/views/joints/units";
import { isImperial } from "@/packages/views/gauges";
import { counted } from "@/packages/views/numbers";
import { useSize } from "../_lib/use-size";
import { OpeningMark } from "./opening-mark";
import { WallInk } from "./wall-ink";
import { describeWall } from "@/packages/views/walls/wording";
import { paperFor } from "@/packages/views/walls/elevation";
import type { Paper } from "@/packages/views/walls/elevation";

interface Props {
  title: string;
  wall: Wall;
  units: Units;
  isStale?: boolean;
  onMove?: (moved: Opening) => void;
}

function Dimensions({ wall, paper, format }: { wall: Wall; paper: Paper; format: (metres: number) => string }) {
  const [[left, foot], [, top]] = [paper.at([0, 0]), paper.at([0, wall.height])];
  const edges = stripEdges(wall);
  const chains = edges.length > 2 ? [edges, [0, wall.width]] : [edges];
  return (
    <g textAnchor="middle" className="fill-muted text-xs">
      <path data-wall="dimension" d={`M${left - 14} ${top}V${foot}m-4 0h8M${left - 18} ${top}h8`} />
      <text transform={`translate(${left - 20} ${(top + foot) / 2}) rotate(-90)`}>{format(wall.height)}</text>
      {chains.flatMap((chain, row) =>
        chain.slice(1).map((end, index) => {
          const [from, to] = [chain[index], end].map((x) => paper.at([x, 0])[0]);
          const y = foot + 20 * (row + 1);
          return (
            <g key={`${row} ${index}`}>
              <path data-wall="dimension" d={`M${from} ${y - 4}v8m0 -4H${to}m0 -4v8`} />
              {to - from > 22 && (
                <text x={(from + to) / 2} y={y - 4}>
                  {format(end - chain[index])}
                </text>
              )}
            </g>
          );
        }),
      )}
    </g>
  );
}

/** One face, to scale, with every screw. */
export function Elevation({ title, wall, units, isStale, onMove }: Props) {
  const [size, watch] = useSize();
  const layout = useMemo(() => layOut(wall), [wall]);
  const { read, unit } = jointGauges(units, SI).size;
  const format = (metres: number) => formatNumber(read(metres));
  const paper = size && paperFor(wall, size, [36, 14, wall.openings.length ? 48 : 28]);
  const seams = layout.screws.filter(({ connection }) => connection === "seam").length;
  const step = isImperial(units) ? 0.0127 : 0.01;
  return (
    <figure aria-label={title} className="flex min-h-64 min-w-0 flex-1 flex-col">
      <div ref={watch} className={`relative min-h-0 flex-1 ${isStale ? "opacity-40" : ""}`}>
        <svg role="group" aria-label={describeWall(wall, units)} className="absolute size-full">
          {paper && (
            <>
              <WallInk {...{ wall, layout, paper }} />
              <Dimensions {...{ wall, paper, format }} />
              {wall.openings.map((opening) => (
                <OpeningMark key={opening.id} {...{ wall, opening, paper, step, format, onMove }} />
              ))}
            </>
          )}
        </svg>
      </div>
      <figcaption className="flex flex-wrap gap-x-3 px-4 pb-2 text-xs text-muted">
        {wall.sheathing && (
          <span>
            <span className="text-blue">●</span> {counted(layout.screws.length - seams, "screw")}
            {wall.sheathing.faces === 2 && " on each face"}
          </span>
        )}
        {seams > 0 && (
          <span>
            <span className="text-orange">■</span> {seams} in seams
          </span>
        )}
        <span>◣ hold-down</span>
        <span className="ml-auto">
          {isStale ? "The last values that could be read" : `Sizes in ${unit === "in" ? "inches" : unit}`}
        </span>
      </figcaption>
    </figure>
  );
}

/** Walls side by side, each under its name. */
export function Elevations({ walls }: { walls: { title: string; wall: Wall; units: Units }[] }) {
  return (
    <div tabIndex={0} className="grid min-h-0 flex-1 grid-cols-[repeat(auto-fit,minmax(20rem,1fr))] overflow-y-auto">
      {walls.map((props) => (
        <div key={props.title} className="flex min-h-80 flex-col">
          <h2 className="truncate px-4 pt-3 font-semibold">{props.title}</h2>
          <Elevation {...props} />
        </div>
      ))}
    </div>
  );
}
