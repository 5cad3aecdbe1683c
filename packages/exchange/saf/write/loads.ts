/** The loads of one case. They keep the directions and axes that their author gave them. */
import { inSI, type Entry } from "@fixity/editing";
import { centreLine, DIMENSIONS, fullLength, lookUp, rigidEnds, supportAxesAt, toGlobal } from "@fixity/model";
import type { Load, Member, Model, Vector } from "@fixity/model";
import { along, partsOf } from "../axes";
import { drawingIn, supportName, type Names } from "./frame";
import type { Values, Workbook } from "./workbook";

interface Writing {
  model: Model;
  book: Workbook;
  names: Names;
  loadCase: string;
}

type Kind<Name extends Load["kind"]> = Extract<Load, { kind: Name }>;

const halves = ([a, b, c, d, e, f]: number[]): Vector[] => [
  [a, b, c],
  [d, e, f],
];
const WHOLE = { "Coordinate definition": "Relative", Origin: "From start", "Start point": 0, "End point": 1 };

function writePoint({ book, loadCase }: Writing, isMoment: boolean, axis: number, Value: number, place: Values): void {
  book.addNumbered(isMoment ? "StructuralPointMoment" : "StructuralPointAction", isMoment ? "M" : "F", {
    Type: "Standard",
    Direction: isMoment ? `M${"xyz"[axis]}` : "XYZ"[axis],
    Value,
    "Load case": loadCase,
    ...place,
  });
}

function writeNodal(writing: Writing, { node, values }: Kind<"nodal">): void {
  const place = { "Force action": "In node", "Reference node": writing.names.nodes.get(node) };
  values.forEach((value, index) => {
    if (value !== 0) writePoint(writing, index > 2, index % 3, value, { ...place, "Coordinate system": "Global" });
  });
}

function writeImposed({ model, book, names, loadCase }: Writing, { node, values }: Kind<"imposed">): void {
  if (values.some((value, index) => value !== 0 && model.supports.get(node)?.[index].kind !== "rigid"))
    book.notes.approximated("SAF moves only rigid supports, so other programs may ignore the movements at", node);
  halves(values).forEach((half, isTurn) => {
    for (const [axis, value] of partsOf(toGlobal(supportAxesAt(model, node), half)))
      book.addNumbered("StructuralPointSupportDef", "D", {
        "Point support": supportName(names, node),
        Direction: isTurn ? `R${"xyz"[axis]}` : "XYZ"[axis],
        "Translation value": isTurn ? undefined : value,
        "Rotation value": isTurn ? value : undefined,
        "Load case": loadCase,
      });
  });
}

/** SAF's local axes follow an angle's legs, so a load in its principal axes is given in global ones. */
function directionsOf({ direction, axes }: Entry, member: Member) {
  const unit = along("xyz".indexOf(String(direction)), 1);
  const isTurned = axes === "local" && Boolean(drawingIn(member)?.turn);
  const system = { "Coordinate system": axes === "local" && !isTurned ? "Local" : "Global" };
  return { system, parts: partsOf(isTurned ? toGlobal(member.axes, unit) : unit) };
}

/** Along the line from node to node. */
const distanceTo = (model: Model, member: Member, at: number) =>
  ((at + rigidEnds(member)[0]) / fullLength(member)) * centreLine(model, member).length;

function writeOnPoint(writing: Writing, load: Kind<"point">, entry: Entry): void {
  const { model, names } = writing;
  const member = lookUp(model.members, load.member);
  const isMoment = entry.moment !== undefined;
  const size = inSI(entry.moment ?? entry.force, isMoment ? DIMENSIONS.moment : DIMENSIONS.force, model.units);
  const { system, parts } = directionsOf(entry, member);
  for (const [axis, share] of parts)
    writePoint(writing, isMoment, axis, share * size, {
      ...{ "Force action": "On beam", "Reference member": names.members.get(member.id), ...system },
      ...{ Origin: "From start", "Coordinate definition": "Absolute" },
      ...{ "Position x": distanceTo(model, member, load.at), "Repeat (n)": 1 },
    });
}

function writeDistributed({ model, book, names, loadCase }: Writing, load: Kind<"distributed">, entry: Entry): void {
  const member = lookUp(model.members, load.member);
  const [first, last] = [entry.q].flat().map((q) => inSI(q, DIMENSIONS.lineLoad, model.units));
  const [from, to] = [load.from, load.to].map((at) => distanceTo(model, member, at));
  const { system, parts } = directionsOf(entry, member);
  for (const [axis, share] of parts)
    book.addNumbered("StructuralCurveAction", "Q", {
      ...{ Type: "Standard", "Force action": "On beam", Distribution: last === undefined ? "Uniform" : "Trapez" },
      ...{ Direction: "XYZ"[axis], "Value 1": share * first, "Value 2": last && share * last },
      ...{ Member: names.members.get(member.id), "Load case": loadCase, ...system },
      ...{ Location: entry.axes === "projected" ? "Projection" : "Length", Extent: "Full" },
      ...{ "Coordinate definition": "Absolute", Origin: "From start", "Start point": from, "End point": to },
      ...{ "Eccentricity ey": 0, "Eccentricity ez": 0 },
    });
}

function writeWarming({ model, book, names, loadCase }: Writing, { member, temperature, gradient }: Kind<"warming">) {
  const drawing = drawingIn(lookUp(model.members, member));
  const faces = gradient !== 0 &&
    drawing?.turn === 0 && {
      ...{ TempL: temperature, TempR: temperature },
      ...{ TempT: temperature - gradient * drawing.top, TempB: temperature + gradient * drawing.bottom },
    };
  if (gradient !== 0 && !faces)
    book.notes.lost("Temperature gradients in angles and in sections with no shape", member);
  book.addNumbered("StructuralCurveActionThermal", "T", {
    ...{ "Force action": "On beam", Variation: faces ? "Linear" : "Constant", ...(faces || { deltaT: temperature }) },
    ...{ Member: names.members.get(member), "Load case": loadCase, ...WHOLE },
  });
}

/** `entry` is the load as the document has it. */
export function writeLoad(writing: Writing, load: Load, entry: Entry): void {
  switch (load.kind) {
    case "nodal":
      return writeNodal(writing, load);
    case "imposed":
      return writeImposed(writing, load);
    case "point":
      return writeOnPoint(writing, load, entry);
    case "distributed":
      return writeDistributed(writing, load, entry);
    case "warming":
      return writeWarming(writing, load);
  }
}
