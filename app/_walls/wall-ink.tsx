import type { Wall } from "@fixity/model";
import type { WallLayout, WallPoint } from "@fixity/walls";
import type { Paper } from "@/packages/views/walls/elevation";
import { boxOf } from "@/packages/views/walls/elevation";
import { memberBox } from "@/packages/views/walls/elevation";
import { ribsOf } from "@/packages/views/walls/elevation";
import { holdDownsOf } from "@/packages/views/walls/elevation";

export function WallInk({ wall, layout, paper }: { wall: Wall; layout: WallLayout; paper: Paper }) {
  const { width, height, sheathing, straps, screws, stud, chords } = wall;
  const place = (point: WallPoint) =>
    paper
      .at(point)
      .map((value) => value.toFixed(1))
      .join(" ");
  const lines = (pairs: WallPoint[][]) => pairs.map((points) => `M${points.map(place).join("L")}`).join("");
  const dots = (connection: string) =>
    layout.screws.flatMap((screw) => (screw.connection === connection ? `M${place(screw.at)}h0` : [])).join("");
  const dot = Math.max(1.2, Math.min(4, 0.45 * paper.scale * screws.edgeSpacing, 0.02 * paper.scale));
  const isBoard = sheathing?.type === "osb" || sheathing?.type === "plywood" || undefined;
  return (
    <>
      {layout.members.map((member, index) => (
        <rect key={index} data-wall="member" {...memberBox(wall, member, paper)} />
      ))}
      {layout.sheets.map(({ left, right, bottom, top }, index) => (
        <rect
          key={index}
          data-wall="sheet"
          data-board={isBoard}
          {...boxOf(paper, left, bottom, right - left, top - bottom)}
        />
      ))}
      <path data-wall="ribs" d={lines(ribsOf(wall, layout))} />
      {straps && (
        <path
          data-wall="strap"
          strokeWidth={paper.scale * straps.width}
          d={lines([
            [
              [0, 0],
              [width, height],
            ],
            [
              [width, 0],
              [0, height],
            ],
          ])}
        />
      )}
      {holdDownsOf(wall).map(([x, side]) => {
        const foot = x + side * chords.studs * stud.flange;
        const outline: WallPoint[] = [
          [foot, 0.03],
          [foot + side * 0.07, 0.03],
          [foot, 0.25],
        ];
        return <path key={`${x} ${side}`} data-wall="hold-down" d={lines([outline])} />;
      })}
      <path data-wall="screws" strokeWidth={dot} d={dots("sheet")} />
      <path data-wall="seam-screws" strokeWidth={dot} d={dots("seam")} />
    </>
  );
}
