import type { Model } from "@fixity/model";
import { layOut } from "@fixity/walls";
import { JointInk } from "../_joints/drawing/joint-ink";
import { viewsOf } from "@/packages/views/joints/drawing/views";
import { WallInk } from "../_walls/wall-ink";
import { Ink } from "./ink";
import { bandLayer } from "@/packages/views/drawing/layers/marks";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { panelsLayer } from "@/packages/views/drawing/layers/panels";
import { endsLayer, supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { fitView, ORIENTATIONS } from "@/packages/views/drawing/view";
import { sketchOf } from "@/packages/views/drawing/sketch";
import { paperFor } from "@/packages/views/walls/elevation";

const SIZE = { width: 260, height: 170 };

export function Thumbnail({ model }: { model: Model }) {
  const [wall] = model.walls.values();
  if (model.nodes.size === 0 && wall) {
    return (
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} className="w-full" aria-hidden>
        <WallInk wall={wall} layout={layOut(wall)} paper={paperFor(wall, SIZE, [20, 18, 18])} />
      </svg>
    );
  }
  const [views] = [...model.joints.values()].flatMap((joint) => ("parts" in joint ? [viewsOf(joint.parts)] : []));
  if (model.nodes.size === 0 && views?.length) {
    return (
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} className="w-full" aria-hidden>
        <JointInk views={views} size={SIZE} />
      </svg>
    );
  }
  const view = fitView([...model.nodes.values()], ORIENTATIONS[model.plane ? "XZ" : "3D"], SIZE, [30, 28]);
  const heated = [...model.analyses.values()].flatMap((analysis) => ("heated" in analysis ? analysis.heated : []));
  const layers = [
    membersLayer(model),
    panelsLayer(model),
    supportsLayer(model),
    bandLayer(model, "heat", heated, "Heated"),
  ];
  if (model.members.size < 10) layers.push(endsLayer(model));
  return (
    <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} className="w-full [--weight:1.6]" aria-hidden>
      <Ink sketch={sketchOf(layers, view)} />
    </svg>
  );
}
