/** What an analysis cannot follow, it refuses by name. */
import { formatList } from "@fixity/model";
import type { Member, Model } from "@fixity/model";
import { AnalysisFailure } from "./failure";

const membersWhere = (test: (member: Member) => unknown) => (model: Model) =>
  [...model.members.values()].filter(test).map(({ id }) => id);

const FEATURES = {
  diaphragms: { name: "diaphragms", in: (model: Model) => [...model.diaphragms.keys()] },
  offsets: { name: "member offsets", in: membersWhere(({ offsets }) => offsets) },
  struts: { name: "compression-only members", in: membersWhere(({ compressionOnly }) => compressionOnly) },
  skew: { name: "skew supports", in: (model: Model) => [...model.supportAxes.keys()] },
  contacts: {
    name: "supports that lift off or have a gap",
    in: (model: Model) =>
      [...model.supports].flatMap(([id, own]) => (own.some(({ kind }) => kind === "contact") ? id : [])),
  },
};

export function refuseFeatures(model: Model, analysis: string, features: (keyof typeof FEATURES)[]): void {
  const found = features.flatMap((key) => {
    const ids = FEATURES[key].in(model);
    return ids.length ? `${FEATURES[key].name} (${formatList(ids, 3)})` : [];
  });
  if (found.length)
    throw new AnalysisFailure(
      "not-applicable",
      `${analysis} cannot follow ${found.join(" or ")}. Run it on a model without them.`,
    );
}
