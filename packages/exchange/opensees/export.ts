/** One static analysis as a Tcl script, so that a checker can repeat it in OpenSees. */
import { freeId, type ModelDocument } from "@fixity/editing";
import { Context } from "@fixity/engine";
import { AnalysisFailure, isLinear, swayForces } from "@fixity/frame";
import { caseFactors, checkModel, formatFault, formatList, parseModel, resolveLoads } from "@fixity/model";
import type { Load, Model, StaticAnalysis } from "@fixity/model";
import { remembered } from "@fixity/numerics";
import type { ImportNote } from "../imported";
import { firstLoadOf, solvedFrame, type Stage } from "../solved-frame";
import { CannotExport } from "../unreadable";
import { writeMember } from "./members";
import { writeNodes } from "./nodes";
import { writePanel } from "./panels";
import { OPENING, PRINTING, solving } from "./procedures";
import { Script } from "./script";
import { command, commentText, tclText } from "./tcl";

const STEPS = 20;

/** A static analysis by its id or by its load; or else that load in first order. */
function chosen(model: Model, wanted: string | undefined): { id?: string; analysis: StaticAnalysis } {
  const statics = [...model.analyses].flatMap(([id, analysis]) => (analysis.type === "static" ? { id, analysis } : []));
  const found =
    statics.find(({ id }) => id === (wanted ?? id)) ?? statics.find(({ analysis }) => analysis.load === wanted);
  if (found) return found;
  const load = wanted ?? firstLoadOf(model);
  if (load === undefined) throw new CannotExport("The model has no load case for the script to solve.");
  if (model.loadCases.has(load) || model.combinations.has(load))
    return { analysis: { type: "static", load, order: 1, after: [] } };
  const ids = new Set([...statics.map(({ id }) => id), ...model.loadCases.keys(), ...model.combinations.keys()]);
  throw new CannotExport(
    `There is no static analysis, load case or combination ${JSON.stringify(load)}. There are ${formatList([...ids])}.`,
  );
}

/** A model must have the properties that load cases need only once an analysis takes them. */
function demandProperties(document: ModelDocument, cases: string[]): void {
  if (cases.length === 0) throw new CannotExport("The combination has no load case for the script to solve.");
  const taking = { [freeId(document.analyses, "script")]: { type: "envelope", load: cases } };
  const checked = checkModel({ ...document, analyses: { ...document.analyses, ...taking } });
  if (!checked.ok) throw new CannotExport(checked.faults.map(formatFault).join("\n"));
}

/** For a node's or a member's id, its loads in each stage. */
function loadsBy(stages: Stage[], key: "node" | "member"): (id: string) => Load[][] {
  const loadsOn = remembered<string, Load[][]>(() => stages.map(() => []));
  stages.forEach(({ loads }, stage) => {
    for (const load of loads) {
      const [kind, id] = "node" in load ? ["node", load.node] : ["member", load.member];
      if (kind === key) loadsOn(id)[stage].push(load);
    }
  });
  return loadsOn;
}

function noteOn({ notes, model, order }: Script, id: string | undefined, { load, imperfections }: StaticAnalysis) {
  notes.count(model.members.size, "member");
  notes.taken(`Solved in ${order === 2 ? "second" : "first"} order`, id === undefined ? load : `${id}, under ${load}`);
  if (order === 2)
    notes.converted("Each member is about 16 PDelta elements, which come a little short of the exact P-δ");
  if (imperfections) notes.converted("The sway imperfection is among the loads, as its equivalent forces");
  for (const [other, joint] of model.joints)
    if ("parts" in joint)
      notes.converted("Joints given by their parts have the curves that are worked out here", other);
  for (const other of model.analyses.keys()) if (other !== id) notes.leftOut("Other analyses", other);
}

export function exportOpenSees(
  document: ModelDocument,
  options: { load?: string } = {},
): { text: string; notes: ImportNote[] } {
  const whole = parseModel(document).model;
  const { id, analysis } = chosen(whole, options.load);
  const { load, order, after, imperfections } = analysis;
  demandProperties(document, [...caseFactors(whole, load).keys()]);
  const stages = [...after, load].map((name) => {
    const loads = resolveLoads(whole, name);
    return { name, loads: imperfections ? [...loads, ...swayForces(whole, loads, imperfections)] : loads };
  });
  const frame = solvedFrame(new Context(whole), stages, order);
  if (frame instanceof AnalysisFailure) throw new CannotExport(frame.message);
  const { structure, failure } = frame;
  const { model, layout } = structure;

  const script = new Script(model, order, stages.length);
  noteOn(script, id, analysis);
  if (failure) {
    const warning = `Fixity refuses this analysis. ${failure} OpenSees does not test stability, and may print numbers that mean nothing`;
    script.notes.approximated(warning);
    script.add("puts stdout", tclText(`Warning: ${warning}.`));
  }
  const patterns = stages.map(() => script.next("pattern"));
  script.heading("Nodes and supports");
  const tags = writeNodes(script, loadsBy(stages, "node"), new Set(layout.name(layout.idle).keys()));
  const loadsOn = loadsBy(stages, "member");
  for (const member of model.members.values()) writeMember(script, member, tags, loadsOn(member.id));
  for (const panel of model.wallPanels.values()) writePanel(script, panel, tags);
  stages.forEach(({ name }, stage) => {
    script.heading(`Loads of ${tclText(name)}`);
    script.add("stagePattern", patterns[stage], `{${command(stages.map((_, each) => Number(each === stage)))}}`, "{");
    for (const line of script.patterns[stage]) script.lines.push(`  ${line}`);
    script.add("}");
  });

  const notes = script.notes.all;
  const header = [
    `# ${tclText(model.name ?? "Frame")}, from Fixity. Run it with: OpenSees FILE`,
    `# Units are ${model.units.force} and ${model.units.length}, and Z is up. What is rigid beside a hinge or a spring is a very stiff spring.`,
    ...notes.map(({ kind, message }) => `# ${kind}: ${commentText(message)}`),
  ];
  const steps = order === 1 && isLinear(model) ? 1 : STEPS;
  const parts = [header.join("\n"), [OPENING, ...script.lines].join("\n"), solving(stages.length, steps), PRINTING];
  return { text: `${parts.join("\n\n")}\n`, notes };
}
