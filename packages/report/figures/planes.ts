/** The floors and frame lines of a space frame, which can be read where the whole cannot. */
import type { Model } from "@fixity/model";
import type { Layer } from "@/packages/views/drawing/sketch";
import { sliced, slicesOf, type Slice } from "@/packages/views/drawing/slices";
import { modelGauges } from "@/packages/views/gauges";
import type { Figure } from "./figure";
import { frameFigure } from "./frame";

export type LayersOf = (shown: Model) => Layer[];

export function planeFigure(subject: string, model: Model, slice: Slice, layersOf: LayersOf): Figure {
  const { axis, at } = slice;
  const where = `${axis === 2 ? "level" : "line"} ${"XYZ"[axis]} = ${modelGauges(model.units).length.text(at)}`;
  const shown = sliced(model, slice);
  return frameFigure(`${subject}, at ${where}.`, shown, layersOf(shown), (["YZ", "XZ", "XY"] as const)[axis]);
}

/** The whole frame and, in space, the upright plane that holds the governing member and bends it about `axis`. */
export function wholeAndPlane(
  subject: string,
  model: Model,
  layersOf: LayersOf,
  governing?: string,
  axis: 1 | 2 = 1,
): Figure[] {
  const member = governing === undefined ? undefined : model.members.get(governing);
  const holding = member
    ? slicesOf(model).filter((slice) => slice.axis < 2 && sliced(model, slice).members.has(member.id))
    : [];
  const slice = holding.find((own) => Math.abs(member?.axes[axis][own.axis] ?? 0) > 0.7);
  const whole = frameFigure(`${subject}.`, model, layersOf(model));
  return slice ? [whole, planeFigure(subject, model, slice, layersOf)] : [whole];
}
