import type { Model } from "@fixity/model";
import type { Hit } from "@/packages/views/drawing/selection";
import type { Layer, Reading } from "@/packages/views/drawing/sketch";
import type { Point } from "@/packages/views/drawing/vector";
import type { Size } from "@/packages/views/drawing/view";

export function readingsAt(model: Model, layers: Layer[], hit: Hit | null): Reading[] {
  if (!hit?.target) return [];
  const { target, onMember } = hit;
  const member = model.members.get(target.id);
  const read = (layer: Layer) =>
    member && onMember ? layer.read?.(member, onMember.distance) : layer.readNode?.(target.id);
  return layers.flatMap((layer) => read(layer) ?? []);
}

/** Ties each value to the point of the member that it is read at. */
export const readingsLayer = (hit: Hit | null, readings: Reading[]): Layer => ({
  draw(sketch) {
    if (!hit?.onMember) return;
    const foot = hit.onMember.point;
    for (const { at } of readings) {
      if (!at) continue;
      sketch.line("guide", [sketch.at(foot), sketch.at(at)]);
      sketch.circle("guide", sketch.at(at), 3);
    }
  },
});

interface Props {
  hit: Hit;
  readings: Reading[];
  pointer: Point;
  size: Size;
}

/** Follows the pointer, on the side of it that has room. */
export function Readout({ hit: { target }, readings, pointer: [x, y], size }: Props) {
  if (!target) return null;
  const across = x < size.width / 2 ? { left: x + 14 } : { right: size.width - x + 14 };
  const down = y < size.height / 2 ? { top: y + 14 } : { top: y - 14, translate: "0 -100%" };
  return (
    <div
      role="tooltip"
      data-passing
      style={{ ...across, ...down }}
      className="pointer-events-none absolute max-w-72 rounded-md border bg-panel px-2 py-1 text-xs shadow-sm"
    >
      <p className={readings.length ? "text-muted" : ""}>
        {target.kind === "node" ? "Node" : "Member"} {target.id}
      </p>
      {readings.map(({ text }, index) => (
        <p key={index} className="font-medium">
          {text}
        </p>
      ))}
    </div>
  );
}
