import type { BucklingResult, MemberBuckling } from "@fixity/engine";
import { formatNumber, type Model } from "@fixity/model";
import { bandedScale } from "../drawing/colour-scale";
import { captionLayer, notesLayer } from "../drawing/layers/marks";
import { paintLayer } from "../drawing/layers/paint";
import { modeLayer } from "../drawing/layers/shape";
import { lineKey, type Layer } from "../drawing/sketch";
import { formatK, standing } from "./buckling-tables";

/** The K about the axis that the member bends about in the first mode. */
const ownK = ({ axis, K, Kz }: MemberBuckling) => (axis === "z" ? Kz : K) ?? null;
const sayK = (member: MemberBuckling) => `${member.axis === "z" ? "Kz" : "K"} = ${formatK(ownK(member))}`;

export const modeIndexOf = ({ modes }: BucklingResult, asked: string | undefined) =>
  Math.max(
    0,
    modes.findIndex((_, index) => String(index + 1) === asked),
  );

/** K belongs to the first mode, and only to the members that make it. */
function lengthNotes(model: Model, { members }: BucklingResult, tone: "shape" | "value"): Layer {
  const notes = Object.entries(members)
    .filter(([, { governs }]) => governs)
    .map(([id, member]) => ({ member: id, text: `${id}: ${sayK(member)}`, weight: member.share }));
  return {
    ...notesLayer(model, notes, tone),
    read({ id }) {
      if (!Object.hasOwn(members, id)) return undefined;
      const member = members[id];
      return { text: member.Ncr === null ? standing(member) : `${sayK(member)}, ${standing(member)}` };
    },
  };
}

export function modeLayers(model: Model, result: BucklingResult, modeIndex: number): Layer[] {
  const { factor, members } = result.modes[modeIndex];
  const layers = [captionLayer(`At ${formatNumber(factor)} × ${result.load}.`), modeLayer(model, members)];
  return modeIndex === 0 ? [...layers, lengthNotes(model, result, "shape")] : layers;
}

export function lengthLayers(model: Model, result: BucklingResult): Layer[] {
  const scale = bandedScale("K in mode 1", "", [0, 0.5, 0.7, 1, 1.5, 2, 3, Infinity]);
  // As it is printed, so that a K of 1.000 is not coloured as above 1.
  const penOf = (member: MemberBuckling) => scale.pen(member.governs ? Number(formatK(ownK(member))) : NaN);
  const paints = new Map(Object.entries(result.members).map(([id, member]) => [id, penOf(member)]));
  const painted = paintLayer(model, paints, {
    scale,
    keys: [lineKey("hue-grey", "Does not govern")],
    caption: `Under ${result.load}, about the axis that each member bends about.`,
  });
  return [painted, lengthNotes(model, result, "value")];
}
