/** A property is required only where an analysis uses it. */
import type { Fault } from "./fault";
import { bendingAxes } from "./geometry";
import { caseFactors, situationsOf } from "./loads";
import type { Analysis } from "./analyses";
import type { Material, Member, Model, Section } from "./model";

const PAST_YIELD: Analysis["type"][] = ["collapse", "fire-resistance", "fire-protection"];
const FRAME_ANALYSES: Analysis["type"][] = [
  "static",
  "buckling",
  "isolated-column",
  "fire-buckling",
  "joint-comparison",
  ...PAST_YIELD,
  "fire-check",
  "modal",
  "spectrum",
  "envelope",
  "checks",
];

/** A tension-only member given by its area alone is a plain tie: hinged, with no bending and no torsion. */
export const isPlainTie = ({ tensionOnly, section }: Member, plane: boolean) =>
  tensionOnly && (section.Iy === undefined || (!plane && (section.Iz === undefined || section.It === undefined)));

const loadsUsed = (analysis: Analysis): string[] => [
  ...("load" in analysis && analysis.load !== undefined ? [analysis.load] : []),
  ...("mass" in analysis ? [analysis.mass] : []),
  ...("gravity" in analysis && analysis.gravity !== undefined ? [analysis.gravity] : []),
  ...("loads" in analysis ? analysis.loads : []),
  ...(("limits" in analysis && analysis.limits?.loads) || []),
  ...("after" in analysis ? analysis.after : []),
];

export function missingProperties(model: Model): Fault[] {
  const analyses = [...model.analyses.values()].filter(({ type }) => FRAME_ANALYSES.includes(type));
  if (analyses.length === 0) return [];
  const faults = new Map<string, Fault>();
  const report = (path: string[], member: Member, use: string) => {
    const key = JSON.stringify(path);
    const message = `is missing: member ${JSON.stringify(member.id)} needs it ${use}`;
    if (!faults.has(key)) faults.set(key, { path, message });
  };
  const ofSection = (member: Member, name: keyof Section, use: string) => {
    if (member.section[name] === undefined) report(["sections", member.sectionName, name], member, use);
  };
  const ofMaterial = (member: Member, name: keyof Material, use: string) => {
    if (member.material[name] === undefined) report(["materials", member.materialName, name], member, use);
  };

  const cases = situationsOf(model, analyses.flatMap(loadsUsed))
    .flatMap(({ load }) => [...caseFactors(model, load).keys()])
    .flatMap((id) => model.loadCases.get(id) ?? []);
  const hasSelfWeight = cases.some(({ selfWeight }) => selfWeight);
  const warmed = new Set(
    [...new Set(cases)].flatMap(({ loads }) => loads.flatMap((load) => (load.kind === "warming" ? load.member : []))),
  );

  const plastic = analyses.find(({ type }) => PAST_YIELD.includes(type));
  const heated = new Set(analyses.flatMap((analysis) => ("fire" in analysis ? [...analysis.fire.heated.keys()] : [])));
  const timed = new Set(
    analyses.flatMap((analysis) => ("fire" in analysis && analysis.fire.curve ? [...analysis.fire.heated.keys()] : [])),
  );

  for (const member of model.members.values()) {
    if (plastic || heated.has(member.id)) {
      const use = `in a ${plastic?.type ?? "fire-check"} analysis`;
      ofMaterial(member, "fy", `to yield ${use}`);
      if (!member.tensionOnly || timed.has(member.id))
        ofSection(member, "shape", `${use}, where properties are not enough: give a catalogue name or a shape`);
    }
    ofMaterial(member, "E", "for its stiffness");
    ofSection(member, "A", "for its stiffness");
    if (hasSelfWeight) ofMaterial(member, "unitWeight", "for its self-weight");
    if (warmed.has(member.id)) ofMaterial(member, "alpha", "for its warming");
    if (isPlainTie(member, model.plane)) continue;
    ofSection(member, "Iy", "for bending");
    for (const axis of bendingAxes(member, model.plane)) {
      if (axis === "z") ofSection(member, "Iz", model.plane ? "as it is rolled" : "in a space frame");
      if (model.shearDeformation) ofSection(member, axis === "y" ? "Avz" : "Avy", "for shear deformation");
    }
    if (!model.plane) ofSection(member, "It", "in a space frame");
    if (!model.plane || model.shearDeformation)
      ofMaterial(member, "G", model.plane ? "for shear deformation" : "in a space frame");
  }
  return [...faults.values()];
}
