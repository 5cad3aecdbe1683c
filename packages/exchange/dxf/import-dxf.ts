import { asEntry, attempt, checked, copyOf, distance, idMaker, outcomeOf, remove, writtenPoint } from "@fixity/editing";
import type { Checked, ModelDocument } from "@fixity/editing";
import { decodeText, scale, type Model, type Vector } from "@fixity/model";
import { MERGE } from "../choices";
import type { Imported, ImportOptions } from "../imported";
import { NoteList } from "../note-list";
import { UnreadableFile } from "../unreadable";
import { usualUnits } from "../workbook/model-units";
import { drawingUnit } from "./drawing-units";
import { linesOf, type Line } from "./lines";
import { networkOf, pairKey, type Bar } from "./network";
import { readRecords } from "./records";
import { PLACEHOLDER, placeholderIn, stockNamedBy, USUAL_GRADE } from "./stock";

/** Before AutoCAD 2007 a drawing was in the code page that its header names. */
function textOf(bytes: Uint8Array): string {
  const [, page] = /\$DWGCODEPAGE\s+3\s+ANSI_(125\d)/i.exec(new TextDecoder().decode(bytes.subarray(0, 4000))) ?? [];
  return decodeText(bytes, page && page !== "1259" ? `windows-${page}` : undefined);
}

const movedBy = (lines: Line[], move: (point: Vector) => Vector) =>
  lines.map(({ ends, layer }): Line => ({ ends: [move(ends[0]), move(ends[1])], layer }));

/** A drawing that is flat in XY is an elevation, unless it is said to be a plan or goes into a space frame. */
function standing(
  lines: Line[],
  reach: number,
  isPlan: boolean,
  into?: Model,
): { lines: Line[]; plane: boolean; isStood: boolean } {
  const isFlat = (axis: number, at: number) =>
    lines.every(({ ends }) => ends.every((end) => Math.abs(end[axis] - at) <= reach));
  const isSpace = into !== undefined && into.members.size > 0 && !into.plane;
  const isStood = !isPlan && !isSpace && isFlat(2, lines[0].ends[0][2]);
  const plane = (into ? into.plane || into.members.size === 0 : true) && (isStood || (!isPlan && isFlat(1, 0)));
  if (into?.plane && !plane)
    throw new UnreadableFile("the model is a plane frame, but the drawing lies in neither XY nor XZ");
  return { plane, isStood, lines: plane ? movedBy(lines, ([x, y, z]) => [x, 0, isStood ? y : z]) : lines };
}

/** A bar that the model has already stays as it is, with its section, its ends and its loads. */
function withBars(before: Checked, nodes: Map<string, Vector>, bars: Bar[], notes: NoteList): ModelDocument {
  const document = copyOf(before.document);
  const [members, points] = [(document.members ??= {}), (document.nodes ??= {})];
  // Rounded to a nanometre, which is below what turning a block leaves behind.
  const rounded = ([x, y, z]: Vector): Vector => [x, y, z].map((value) => Math.round(value * 1e9) / 1e9) as Vector;
  for (const [id, point] of nodes) points[id] ??= writtenPoint(rounded(point), document.units);
  const there = new Set(Array.from(before.model.members.values(), pairKey));
  const fresh = bars.filter((bar) => !there.has(pairKey(bar)));
  const [freshId, placeholder] = [idMaker(members), placeholderIn(document)];
  for (const { from, to, layer } of fresh) {
    const { section = placeholder, material } = stockNamedBy(layer, document);
    if (section === placeholder) {
      notes.converted(`Members have the stand-in section "${placeholder}" on the layers that name none`, layer);
      (document.sections = asEntry(document.sections))[placeholder] ??= PLACEHOLDER;
    }
    if (!material) notes.converted(`Members are of ${USUAL_GRADE} on the layers that name no grade`, layer);
    members[freshId("M")] = {
      from,
      to,
      section,
      material: material ?? USUAL_GRADE,
      ...(layer !== "0" && { group: layer }),
    };
  }
  notes.count(nodes.size, "node");
  notes.count(bars.length - fresh.length, "member that the model has already", "members that the model has already");
  notes.count(fresh.length, "new member");
  if (fresh.length)
    notes.converted("New members have rigid ends, and no supports or loads. Lines that only cross are not joined");
  return document;
}

function withoutUndrawn(document: ModelDocument, before: Model, bars: Bar[], notes: NoteList): ModelDocument {
  const drawn = new Set(bars.map(pairKey));
  const members = [...before.members.values()].filter((member) => !drawn.has(pairKey(member))).map(({ id }) => id);
  const added = outcomeOf(() => ({ document }));
  const outcome = "problem" in added || members.length === 0 ? added : attempt(added, remove({ nodes: [], members }));
  if ("problem" in outcome) throw new UnreadableFile(`the drawing does not fit the model: ${outcome.problem}`);
  for (const id of members) notes.lost("The model loses the members that the drawing lacks, with their loads", id);
  for (const note of outcome.notes ?? []) notes.lost(note.replace(/\.$/, ""));
  return outcome.document;
}

/** Lines and polylines become members. */
export function importDxf(
  bytes: Uint8Array,
  { units: given, into, plan = false, merge = MERGE.usual }: ImportOptions,
): Imported {
  if (!(merge >= MERGE.least && merge <= MERGE.most))
    throw new UnreadableFile("the distance for merging ends must be from 0.01 mm to 1 m");
  const sections = readRecords(textOf(bytes));
  const notes = new NoteList();
  const drawn = linesOf(sections, notes);
  const lengths = drawn
    .map(({ ends }) => distance(...ends))
    .filter(Boolean)
    .sort((a, b) => a - b);
  if (lengths.length === 0)
    throw new UnreadableFile(
      [
        "the drawing has no straight lines in its model space",
        ...notes.all.map(({ message }) => `left out: ${message}`),
      ].map((message) => ({ message })),
    );
  const unit = drawingUnit(sections.get("HEADER") ?? [], given?.length, lengths[lengths.length >> 1]);
  const empty: ModelDocument = {
    format: 1,
    units: given?.force ? { length: unit.length, force: given.force } : usualUnits(unit.length),
  };
  const before = checked(into ?? empty);

  const { lines, plane, isStood } = standing(
    movedBy(drawn, (point) => scale(point, unit.size)),
    merge,
    plan,
    into && before.model,
  );
  notes.taken(`The drawing is read in ${unit.name}`);
  if (isStood) notes.converted("It lies flat in XY, and was stood upright: its Y is the model's Z");
  const { nodes, bars } = networkOf(lines, merge, before.model, notes);
  if (bars.length === 0)
    throw new UnreadableFile(`in ${unit.name}, every line is shorter than the distance for merging ends`, "units");
  if (plane && !into) before.document.plane = true;
  const document = withoutUndrawn(withBars(before, nodes, bars, notes), before.model, bars, notes);
  return { document, notes: notes.all };
}
