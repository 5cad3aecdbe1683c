/** Runs the engine in the browser, on a document that holds one joint. The frame is never solved. */
import { runChecked, type AnalysisResult, type FailedResult } from "@fixity/engine";
import { checkModel, FIXED, type Analysis, type Fault, type Member, type Model, type Units } from "@fixity/model";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { analysisOf, asEntry, valueAt, type Entry } from "./document";
import { isLaw, takes } from "./form/kinds";
import { membersAt, type Site } from "@/packages/views/joints/sites";

type Finished<Type> = Extract<AnalysisResult, { status: "ok"; type: Type }>;

export type Outcome<Type> =
  { faults: Fault[] } | { faults?: undefined; model: Model; result: Finished<Type> | FailedResult };

export const ANALYSIS = "a";

const named = (member: Member | undefined) => member && { section: member.sectionName, material: member.materialName };

const stockOf = ({ units, materials, sections, partialFactors }: Entry) => ({
  units,
  materials,
  sections,
  partialFactors,
});

/** The site lends whatever the joint's entry and its analysis leave out. */
export function jointDocument(document: Entry, id: string, site: Site | undefined, instead?: Entry): Entry {
  const entry = asEntry(valueAt(document, ["joints", id]));
  const members = membersAt(site, entry.type);
  const lent = (["beam", "column"] as const).flatMap((key) => (takes(entry, key) ? [[key, named(members[key])]] : []));
  const { span, q, beam } = analysisOf(document, id).entry;
  const analysis = instead ?? {
    type: "joint",
    span: span ?? (site?.span ? `${site.span} m` : undefined),
    q,
    beam: beam ?? (isLaw(entry.law) && site?.beam?.section.shape?.shape === "I" ? named(site.beam) : undefined),
  };
  return {
    ...stockOf(document),
    joints: { [id]: { ...Object.fromEntries(lent), ...entry } },
    analyses: { [ANALYSIS]: { ...analysis, joint: id } },
  };
}

/** Sets the joint into its frame, so that the engine can say where the two disagree. */
function atSite(own: Model, { frame, place, own: end }: Site): Model {
  const members = new Map(frame.members);
  // An analysis names only the member, and would take the joint at its start.
  if (end && ("node" in place || end.end === "end")) {
    members.set(end.member.id, { ...end.member, start: FIXED, end: "node" in place ? FIXED : end.member.end });
  }
  const onMember = (analysis: Analysis) => ("joint" in analysis ? { ...analysis, member: end?.member.id } : analysis);
  const analyses = new Map(Array.from(own.analyses, ([id, analysis]) => [id, onMember(analysis)]));
  return { ...frame, members, analyses, joints: new Map([...frame.joints, ...own.joints]) };
}

/** `Type` is that of the document's one analysis. The result is in `units`, or else in the document's own. */
export async function calculate<Type>(document: Entry, site?: Site, units?: Units): Promise<Outcome<Type>> {
  const checked = checkModel(JSON.parse(JSON.stringify(document)));
  if (!checked.ok) return { faults: checked.faults };
  const { model } = checked;
  const placed = site ? atSite(model, site) : model;
  const { analyses } = await runChecked({ model: { ...placed, units: units ?? model.units }, warnings: [] });
  return { model, result: analyses[ANALYSIS] as Finished<Type> | FailedResult };
}

export const IN_BROWSER = {
  networkMode: "always",
  placeholderData: keepPreviousData,
  staleTime: Infinity,
  gcTime: 0,
  structuralSharing: false,
  retry: false,
  throwOnError: true,
} as const;

export function useCalculation<Type>(document: Entry, site?: Site, units?: Units) {
  const facts = site && [
    site.name,
    site.columnEnds,
    site.own?.member.axes,
    site.column?.axes,
    site.opposite?.member.id,
  ];
  const queryKey = ["calculation", JSON.stringify(document), facts, units];
  return useQuery({ queryKey, queryFn: () => calculate<Type>(document, site, units), ...IN_BROWSER }).data;
}
