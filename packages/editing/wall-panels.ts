/** Keeps the walls of a frame true to their nodes. An edit that leaves a wall no longer fitting its bay is refused. */
import { formatList, lookUp, type Model } from "@fixity/model";
import { freeId, put, tableOf, type ModelDocument } from "./document";
import { noteOn } from "./notes";

/** After nodes have gone. */
export function dropBarePanels(document: ModelDocument): string[] {
  const gone = Object.entries(document.wallPanels ?? {}).flatMap(([id, { nodes }]) =>
    nodes.every((node) => Object.hasOwn(document.nodes ?? {}, node)) ? [] : id,
  );
  for (const id of gone) put(tableOf(document, "wallPanels"), id, undefined);
  return noteOn(gone, (list) => `Also removed wall panel ${list}, with a corner gone.`);
}

/** A wall goes with a copy of all four of its nodes, unless one stands there already. `landed` has each node's copy. */
export function copyPanels(document: ModelDocument, model: Model, landed: ReadonlyMap<string, string>): void {
  const keyOf = (nodes: string[]) => formatList(nodes.toSorted());
  const taken = new Set(Object.values(document.wallPanels ?? {}).map(({ nodes }) => keyOf(nodes)));
  for (const { id, nodes } of model.wallPanels.values()) {
    const copies = nodes.every((node) => landed.has(node)) && nodes.map((node) => lookUp(landed, node));
    const panels = tableOf(document, "wallPanels");
    if (copies && !taken.has(keyOf(copies)))
      panels[freeId(panels, "P", true)] = { ...document.wallPanels?.[id], nodes: copies };
  }
}
