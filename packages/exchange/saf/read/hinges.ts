/** How each member's two ends are joined. */
import { shortestEnd, type Entry } from "@fixity/editing";
import { canonicalJson, COMPONENTS, GLOBAL_AXES } from "@fixity/model";
import { axisAlong } from "../axes";
import type { Book } from "./book";
import type { Line } from "./lines";
import { drawnAxes } from "./pieces";
import type { RestraintReader } from "./restraints";

type Ends = [start?: Entry, end?: Entry];

const PIN = { ry: "free", rz: "free" };

export function readHinges(book: Book, lines: ReadonlyMap<string, Line | undefined>, read: RestraintReader) {
  const [x, y, z] = drawnAxes(book).map((axis) => axisAlong(GLOBAL_AXES, axis) ?? { index: 0, sign: 1 });
  // A moment is positive by the face that it stretches, so ry takes its sign from z, and rz from y.
  const sources = [x, y, z, x, { ...y, sign: z.sign }, { ...z, sign: y.sign }];
  const hinges = new Map<Line, Ends>();
  let count = 0;
  book.each("RelConnectsStructuralMember", (row) => {
    const line = row.refer("Member", "member", lines);
    if (!line) return book.notes.lost("Hinges, supports and loads of members that are left out", row.name);
    const position = row.word("Position", ["Begin", "End", "Both"]);
    const given = Object.fromEntries(
      sources.map(({ index, sign }, at) => [COMPONENTS[at], read(row, index + (at < 3 ? 0 : 3), sign)]),
    );
    const ends = hinges.get(line) ?? [];
    for (const end of { Begin: [0], End: [1], Both: [0, 1] }[position]) {
      if (ends[end] && canonicalJson(ends[end]) !== canonicalJson(given))
        row.refuse("Position", `another row gives this end of ${line.name} a different hinge`);
      ends[end] = given;
      count++;
    }
    hinges.set(line, ends);
  });
  book.notes.count(count, "member end with a hinge", "member ends with hinges");
  return hinges;
}

function noteAskew({ name, stations, isOffCentre }: Line, ends: Entry[], book: Book): void {
  const isPinned = ends.every(
    ({ ry, rz, uy = "rigid", uz = "rigid" }) => [ry, rz, uy, uz].join() === "free,free,rigid,rigid",
  );
  book.notes.converted("Angles and other sections that lie askew are rolled to their principal axes", name);
  if (book.settings.isOurs) return;
  if (!isPinned || stations.length > 2 || isOffCentre)
    book.notes.approximated(
      "These bend with the frame, so check which way they face: an angle's heel is taken at −y and −z",
      name,
    );
  if (ends.some(({ ry, rz, uy, uz }) => canonicalJson([ry, uy]) !== canonicalJson([rz, uz])))
    book.notes.approximated("Hinges that differ in y and z act about the principal axes, and not the file's", name);
}

/** A member that carries only axial force is a rod, whatever its hinges. One that acts one way is, unless it has any. */
export function endsOf(line: Line, hinges: Ends | undefined, book: Book): unknown[] {
  const { behaviour, name, stations, section } = line;
  const isRod = behaviour === "Axial force only" || (behaviour !== "Standard" && !hinges);
  const [start = {}, end = {}] = hinges ?? [];
  const ends = isRod
    ? [
        { ...start, ...PIN, rx: "free" },
        { ...end, ...PIN },
      ]
    : [start, end];
  if (isRod)
    book.notes.converted("Members that carry axial force alone are pinned at both ends, and free to twist", name);
  if (behaviour !== "Standard" && stations.length > 2)
    book.notes.approximated("Rods that pass through nodes bend over them, and each piece goes slack by itself", name);
  if (section.drawing?.turn) noteAskew(line, ends, book);
  return ends.map((own) => (Object.values(own).every((value) => value === "rigid") ? undefined : shortestEnd(own)));
}
