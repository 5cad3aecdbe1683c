/** SAF has no plane frames: it holds every node out of the plane instead. */
import { shortestSupport, supportComponents, type Entry, type ModelDocument } from "@fixity/editing";
import { checkModel } from "@fixity/model";

/** The same frame as a plane one, if it is that. */
export function asPlaneFrame(document: ModelDocument): ModelDocument | undefined {
  const supports = new Map(Object.entries(document.supports ?? {}));
  const inPlane: [string, string | Entry][] = [];
  for (const node of Object.keys(document.nodes ?? {})) {
    const { uy, rx, rz, ...rest } = supportComponents(supports.get(node));
    if ([uy, rx, rz].some((restraint) => restraint !== "rigid")) return undefined;
    const shortForms = [{ uy }, { uy, rx, rz }].map((held) => shortestSupport({ ...rest, ...held }));
    if (Object.keys(rest).length) inPlane.push([node, shortForms.find((form) => typeof form === "string") ?? rest]);
  }
  const { format, name, description, units, ...tables } = document;
  const plane = { format, name, description, units, plane: true, ...tables, supports: Object.fromEntries(inPlane) };
  return checkModel(plane).ok ? plane : undefined;
}
