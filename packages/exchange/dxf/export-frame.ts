import { add, lookUp, scale, type Model, type Vector } from "@fixity/model";
import { counted } from "@/packages/views/numbers";
import type { ImportNote } from "../imported";
import { CannotExport } from "../unreadable";
import { Paper } from "./paper";

/** In metres. */
const TEXT_HEIGHT = 0.12;

/** The lines between the nodes, on a layer for each group or else each section. A plane frame lies in XY. */
export function frameDxf({ nodes, members, supports, plane, units }: Model): { text: string; notes: ImportNote[] } {
  if (members.size === 0)
    throw new CannotExport("The model has no members to draw. For a joint's drawing, name the joint.");
  const paper = new Paper(units.length);
  const placeOf = (id: string): Vector => {
    const [x, y, z] = lookUp(nodes, id);
    return plane ? [x, z, 0] : [x, y, z];
  };
  const above = (point: Vector) => add(point, plane ? [0, TEXT_HEIGHT, 0] : [0, 0, TEXT_HEIGHT]);
  for (const { id, from, to, group, sectionName } of members.values()) {
    paper.line(group ?? sectionName, placeOf(from), placeOf(to));
    paper.text(
      "Member names",
      above(scale(add(placeOf(from), placeOf(to)), 0.5)),
      TEXT_HEIGHT,
      `${id}: ${sectionName}`,
    );
  }
  for (const id of nodes.keys()) paper.text("Node names", above(placeOf(id)), TEXT_HEIGHT, id);
  for (const id of supports.keys()) paper.point("Supports", placeOf(id));
  const notes: ImportNote[] = [
    {
      kind: "taken",
      count: members.size,
      message: `${counted(members.size, "member")}, as lines from node to node, in ${units.length}.`,
    },
    ...(plane
      ? [{ kind: "converted", message: "The plane frame lies in XY: its Z is the drawing's Y." } as const]
      : []),
    {
      kind: "left-out",
      message: "All but the geometry and the names: a drawing holds no restraints, joints, offsets or loads.",
    },
  ];
  return { text: paper.saved, notes };
}
