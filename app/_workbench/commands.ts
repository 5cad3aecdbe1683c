/** Everything that the menus, the palette and the keys can do. */
import { addFloorDiaphragms, LOAD_KINDS, remove, type LoadKind } from "@fixity/editing";
import type { MenuEntry } from "../_ui/drop-menu";
import { targetsOf, type Bench, type Form } from "./bench";
import { ANALYSIS_KINDS, analysisForm } from "./forms/analysis-forms";
import { diaphragmForm, offsetForm } from "./forms/building-forms";
import { combinationSetForm } from "./forms/combination-forms";
import { fireForm } from "./forms/fire-fields";
import { copyForm, mergeForm, mirrorForm, moveForm, nodeForm, splitForm } from "./forms/geometry-forms";
import { combinationForm, floorForm, LOAD_NOUNS, loadCaseForm, loadForm } from "./forms/load-forms";
import { panelForm } from "./forms/panel-form";
import { endForm, jointForm, supportForm } from "./forms/restraint-forms";
import { materialForm, sectionForm } from "./forms/stock-forms";
import { memberSets } from "./member-sets";

/** `keys` is both its label and its binding, as in "Ctrl+Shift+Z". */
export type Command = MenuEntry;

const opening =
  (bench: Bench, heading?: string) =>
  (title: string, form: (bench: Bench) => Form, keys?: string): Command => ({
    title,
    heading,
    keys,
    run: () => bench.open(form(bench)),
  });

export function addCommands(bench: Bench): Command[] {
  const [frame, loads, own] = ["Frame", "Loads", "Your own"].map((heading) => opening(bench, heading));
  const loadKeys: Partial<Record<LoadKind, string>> = { line: "L", node: "N" };
  return [
    frame("Node", nodeForm),
    frame("Support", supportForm, "S"),
    frame("Joint", jointForm, "J"),
    frame("Hinges and springs", endForm, "H"),
    frame("Offsets", offsetForm),
    frame("Wall panel", panelForm),
    frame("Diaphragm", diaphragmForm),
    { title: "Diaphragms at all floors", heading: "Frame", run: () => bench.act("Add diaphragms", addFloorDiaphragms) },
    ...(Object.keys(LOAD_KINDS) as LoadKind[]).map((kind) =>
      loads(LOAD_NOUNS[kind], () => loadForm(bench, kind), loadKeys[kind]),
    ),
    loads("Floor load", floorForm),
    loads("Load case", loadCaseForm),
    loads("Combination", combinationForm),
    loads("Combinations by a code", combinationSetForm),
    loads("Fire", fireForm),
    own("Section", sectionForm),
    own("Material", materialForm),
  ];
}

const HEADINGS: Partial<Record<string, string>> = { fire: "In fire", joint: "Of joints", wall: "Of walls" };

export const analysisCommands = (bench: Bench): Command[] =>
  Object.entries(ANALYSIS_KINDS).map(([type, { title }]) => {
    const heading = HEADINGS[type.split("-")[0]] ?? "Of the frame";
    return opening(bench, heading)(title, () => analysisForm(bench, type));
  });

export function changeCommands(bench: Bench): Command[] {
  const command = opening(bench);
  const isEmpty = bench.selected.length === 0;
  return [
    command("Move", moveForm, "M"),
    command("Copy", () => copyForm(1), "C"),
    command("Array", () => copyForm(2), "A"),
    command("Mirror", mirrorForm, "I"),
    command("Split", splitForm, "X"),
    command("Merge close nodes", mergeForm),
    { title: "Delete", keys: "Delete", isDisabled: isEmpty, run: () => bench.act("Delete", remove(bench.picked)) },
  ];
}

export function basicSelectCommands({ model, select }: Bench): Command[] {
  const pick = (nodes: Iterable<string>, members: Iterable<string> = []) =>
    select(targetsOf({ nodes: [...nodes], members: [...members] }));
  return [
    { title: "Everything", keys: "Ctrl+A", run: () => pick(model.nodes.keys(), model.members.keys()) },
    { title: "Nothing", run: () => pick([]) },
    { title: "All nodes", heading: "By kind", run: () => pick(model.nodes.keys()) },
    { title: "All supports", heading: "By kind", run: () => pick(model.supports.keys()) },
  ];
}

export const selectCommands = (bench: Bench): Command[] => [
  ...basicSelectCommands(bench),
  ...memberSets(bench).map(({ title, heading, members }) => ({
    title,
    heading,
    run: () => bench.select(targetsOf({ nodes: [], members })),
  })),
];
