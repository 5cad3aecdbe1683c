import type { MemberCheck } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { bandedScale } from "../drawing/colour-scale";
import { paintLayer } from "../drawing/layers/paint";
import { lineKey, type Layer } from "../drawing/sketch";
import { formatFixed } from "../numbers";

export type Checked = Pick<MemberCheck, "utilisation" | "governing" | "checks" | "lengths" | "working">;

const EDGES = [0, 0.4, 0.6, 0.8, 1, 1.5, Infinity];

export const LENGTH_NAMES = { y: "Length about y", z: "Length about z", LT: "Between restraints" };

export const sayUtilisation = ({ utilisation, governing }: Checked) =>
  utilisation === null ? `not checked (${governing})` : formatFixed(utilisation, 2);

/** `shown` is the part of the model that is drawn. */
export function utilisationLayer(title: string, members: Record<string, Checked>, model: Model, shown = model): Layer {
  const scale = bandedScale(title, "", EDGES);
  const paints = new Map(Object.entries(members).map(([id, own]) => [id, scale.pen(own.utilisation ?? NaN)]));
  const keys = [
    ...(paints.size < model.members.size ? [lineKey("member", "Not heated")] : []),
    ...([...paints.values()].includes("hue-grey") ? [lineKey("hue-grey", "Not checked")] : []),
  ];
  const read = ({ id }: { id: string }) =>
    paints.has(id) ? { text: `utilisation ${sayUtilisation(members[id])}` } : undefined;
  return paintLayer(shown, paints, { scale, keys, read });
}
