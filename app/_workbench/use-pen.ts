import { drawMember, isUpright, writtenLength, type Checked, type Entry } from "@fixity/editing";
import { centreLine, cross, dot, lookUp, norm, subtract, type Member, type Model, type Vector } from "@fixity/model";
import { useMemo, useState } from "react";
import { along, nodeAt } from "@/packages/views/drawing/geometry";
import { guideLayer } from "../_drawing/layers/guide";
import type { Hit } from "@/packages/views/drawing/selection";
import { slicesOf } from "@/packages/views/drawing/slices";
import type { WorkPlane } from "@/packages/views/drawing/work-plane";
import { modelGauges } from "@/packages/views/gauges";
import { axesOf } from "@/packages/views/wording";
import { useAddress } from "../_project/address";
import type { Bench } from "./bench";
import { metresOf } from "./forms/geometry-forms";

const GRIDS = { m: 0.5, cm: 50, mm: 500, ft: 1, in: 12 };

/** New members take after the last of their kind. */
function firstSettings({ model }: Checked): Entry {
  const members = [...model.members.values()];
  const last = (test: (member: Member) => boolean) => members.findLast(test)?.sectionName;
  return {
    ...{ axis: 2, at: 0, grid: GRIDS[model.units.length], material: members.at(-1)?.materialName ?? "S355" },
    column: last(isUpright) ?? "HEB 200",
    beam: last((member) => Math.abs(member.axes[0][2]) < 0.3) ?? "IPE 300",
    brace: "SHS 100x100x5",
  };
}

/** A node; else a point of the grid; else, on a member that misses the grid, a whole number of steps along it. */
function snapped(model: Model, { point, target, onMember }: Hit, grid: number): Vector | null {
  if (target?.kind === "node") return nodeAt(model, target.id);
  if (!target || !onMember) return point;
  // A node joins a member only on the line between its nodes, wherever offsets put the member itself.
  const member = centreLine(model, lookUp(model.members, target.id));
  const distance = dot(subtract(onMember.point, nodeAt(model, member.from)), member.axes[0]);
  if (point && norm(cross(subtract(point, nodeAt(model, member.from)), member.axes[0])) < 1e-6) return point;
  const steps = grid > 0 ? Math.round(distance / grid) * grid : distance;
  return along(model, member, Math.min(steps, member.length));
}

/** The tool that draws members from point to point. */
export function usePen(bench: Bench) {
  const { model } = bench;
  const [chosen, setSettings] = useState(() => firstSettings(bench));
  // What is drawn off the level or line on show could not be seen.
  const sliceId = useAddress().address.slice;
  const slice = useMemo(
    () => (sliceId ? slicesOf(model).find(({ id }) => id === sliceId) : undefined),
    [model, sliceId],
  );
  const settings: Entry = slice ? { ...chosen, axis: slice.axis, at: writtenLength(slice.at, model.units) } : chosen;
  // Its numbers are in the model's units, which a generator or an undo can change.
  const [unit, setUnit] = useState(model.units.length);
  if (unit !== model.units.length) {
    setUnit(model.units.length);
    setSettings(firstSettings(bench));
  }
  const [last, setLast] = useState<{ point: Vector; isFirst: boolean } | null>(null);
  // After an undo, the line must not go on from a node that is gone.
  const isThere = (point: Vector) => [...model.nodes.values()].some((node) => norm(subtract(node, point)) < 2e-3);
  const start = last && (last.isFirst || isThere(last.point)) ? last.point : null;
  const grid = Math.max(0, metresOf(settings.grid, model));
  const plane: WorkPlane = model.plane
    ? { axis: 1, at: 0, grid }
    : { axis: Number(settings.axis), at: metresOf(settings.at, model), grid };

  function reach(point: Vector, holdsCamera = false): string | undefined {
    if (!start) return void setLast({ point, isFirst: true });
    if (norm(subtract(point, start)) < 1e-9) return void setLast(null);
    const { material, column, beam, brace, ends } = settings;
    const stock = {
      column: { section: column, material },
      beam: { section: beam, material, start: ends, end: ends },
      brace: { section: brace, material, start: "pinned", end: "pinned" },
    };
    const problem = bench.perform(
      "Draw a member",
      (before) => ({
        ...drawMember(start, point, stock)(before),
        made: undefined,
      }),
      { holdsCamera },
    );
    if (!problem) setLast({ point, isFirst: false });
    return problem;
  }

  function rubberBand(hit: Hit) {
    const point = snapped(model, hit, grid);
    if (!point) return [];
    const { length } = modelGauges(model.units);
    const place = axesOf(model)
      .map((axis) => `${"XYZ"[axis]} ${length.text(point[axis])}`)
      .join(", ");
    return [
      start
        ? guideLayer([start, point], `${length.text(norm(subtract(point, start)))} to ${place}`)
        : guideLayer([point], place),
    ];
  }

  const pointAt = (hit: Hit) => snapped(model, hit, grid);
  return { settings, setSettings, plane, start, reach, pointAt, rubberBand, lift: () => setLast(null) };
}
export type Pen = ReturnType<typeof usePen>;
