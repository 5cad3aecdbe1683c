/** Nodes, members, hinges and supports. */
import { canonicalJson, centreLine, FREE, IN_PLANE, isPlainTie, lookUp, RIGID, toGlobal, toLocal } from "@fixity/model";
import type { Member, Model, Restraints, Section, Vector } from "@fixity/model";
import { rolled } from "../axes";
import { drawingOf, type Drawing } from "../drawing";
import { COORDINATES, eccentricity } from "../sheets";
import { RestraintWriter } from "./restraints";
import type { Workbook } from "./workbook";

export interface Names {
  nodes: ReadonlyMap<string, string>;
  members: ReadonlyMap<string, string>;
}

const drawings = new WeakMap<Section, Drawing>();

export function drawingIn({ section }: Member): Drawing | undefined {
  if (section.shape && !drawings.has(section)) drawings.set(section, drawingOf(section.shape));
  return drawings.get(section);
}

const coordinates = (point: Vector) => Object.fromEntries(COORDINATES.map((heading, axis) => [heading, point[axis]]));
/** So that what should be zero is. */
const cleaned = (vector: Vector) => vector.map((part) => (Math.abs(part) < 1e-13 ? 0 : part)) as Vector;
const isRigid = (restraints: Restraints) => restraints.every(({ kind }) => kind === "rigid");

function writeMember(model: Model, member: Member, book: Workbook, names: Names, section: string): void {
  const { id, from, to, offsets, tensionOnly, compressionOnly } = member;
  const axes = rolled(centreLine(model, member).axes, -(drawingIn(member)?.turn ?? 0));
  const [start, end] = [0, 1].map((at) => cleaned(toLocal(axes, toGlobal(member.axes, offsets?.[at] ?? [0, 0, 0]))));
  if (Math.abs(start[0]) + Math.abs(end[0]) > 1e-9) book.notes.lost("Rigid lengths at the ends of members", id);
  if (member.bucklingLengths) book.notes.leftOut("Buckling lengths", id);
  book.add("StructuralCurveMember", {
    Name: names.members.get(id),
    "Cross section": section,
    Nodes: [from, to].map((node) => names.nodes.get(node)).join(";"),
    Segments: "Line",
    LCS: "z by vector",
    "LCS Rotation": 0,
    ...coordinates(cleaned(axes[2])),
    "System line": "Centre",
    [eccentricity("Y", "Beg")]: start[1],
    [eccentricity("Y", "End")]: end[1],
    [eccentricity("Z", "Beg")]: start[2],
    [eccentricity("Z", "End")]: end[2],
    Layer: member.group,
    "Behaviour in analysis": tensionOnly ? "Tension only" : compressionOnly ? "Compression only" : "Standard",
  });
}

function writeHinges(model: Model, member: Member, book: Workbook, names: Names, restraints: RestraintWriter): void {
  const { id, start, end } = member;
  const actsOneWay = member.tensionOnly || member.compressionOnly;
  const ends = isPlainTie(member, model.plane)
    ? [
        [start[0], RIGID, RIGID, FREE, FREE, FREE],
        [end[0], RIGID, RIGID, RIGID, FREE, FREE],
      ]
    : [start, end];
  if (actsOneWay && ends.some((own) => own[4].kind !== "free" || own[5].kind !== "free"))
    book.notes.converted("Members that act one way and are not pinned, which other programs may pin", id);
  const differs = (own: Restraints, at: number) => canonicalJson(own[at]) !== canonicalJson(own[at + 1]);
  if (drawingIn(member)?.turn && ends.some((own) => differs(own, 1) || differs(own, 4)))
    book.notes.approximated("The hinges of angles act about their legs in SAF, and about the principal axes here", id);

  const [first, last] = ends.map((own) => restraints.values(own, member));
  const rows = canonicalJson(first) === canonicalJson(last) ? { Both: 0 } : { Begin: 0, End: 1 };
  for (const [Position, at] of Object.entries(rows))
    // With no row, a member that acts one way would be read as a pinned rod.
    if (actsOneWay || !isRigid(ends[at]))
      book.addNumbered("RelConnectsStructuralMember", "H", {
        Member: names.members.get(id),
        Position,
        ...(at ? last : first),
      });
}

/** Whether the support is the same however it is turned. A plane frame's turns only about Y. */
function isAlikeAllRound([ux, uy, uz, rx, ry, rz]: Restraints, plane: boolean): boolean {
  const groups = plane
    ? [[ux, uz]]
    : [
        [ux, uy, uz],
        [rx, ry, rz],
      ];
  return groups.every((group) =>
    group.every(
      (each) => ["rigid", "free", "spring"].includes(each.kind) && canonicalJson(each) === canonicalJson(group[0]),
    ),
  );
}

function writeSupports(model: Model, book: Workbook, names: Names, restraints: RestraintWriter): void {
  const joined = new Set([...model.members.values()].flatMap(({ from, to }) => [from, to]));
  if (model.plane) book.notes.converted("SAF has no plane frames, so every node is held out of the XZ plane");
  for (const node of model.nodes.keys()) {
    const own = model.supports.get(node);
    if (!own && !(model.plane && joined.has(node))) continue;
    const held = IN_PLANE.map((isInPlane, index) => (model.plane && !isInPlane ? RIGID : (own?.[index] ?? FREE)));
    if (model.supportAxes.has(node) && !isAlikeAllRound(held, model.plane))
      book.notes.lost("The skew of supports, which act along the global axes in SAF", node);
    if (held.some((each) => each.kind === "contact" && each.gap > 0))
      book.notes.lost("The gaps of supports, which are written as closed", node);
    const isPinned = isRigid(held.slice(0, 3)) && held.slice(3).every(({ kind }) => kind === "free");
    book.add("StructuralPointSupport", {
      Name: supportName(names, node),
      Type: isRigid(held) ? "Fixed" : isPinned ? "Hinged" : "Custom",
      "Boundary condition": "In node",
      Node: names.nodes.get(node),
      ...restraints.values(held),
    });
  }
}

export const supportName = (names: Names, node: string) => `Support ${lookUp(names.nodes, node)}`;

export function writeFrame(model: Model, book: Workbook, sectionOf: (member: Member) => string): Names {
  const names = { nodes: book.namesFor(model.nodes.keys()), members: book.namesFor(model.members.keys()) };
  const restraints = new RestraintWriter(book);
  for (const [id, point] of model.nodes)
    book.add("StructuralPointConnection", { Name: names.nodes.get(id), ...coordinates(point) });
  for (const member of model.members.values()) {
    writeMember(model, member, book, names, sectionOf(member));
    writeHinges(model, member, book, names, restraints);
  }
  writeSupports(model, book, names, restraints);
  return names;
}
