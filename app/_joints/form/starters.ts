/** First guesses in proportion to the members. The engine judges them like any other input. */
import type { JointParts, Member } from "@fixity/model";
import type { Entry } from "../document";
import { SLAB } from "./parts-forms";

type Piece = Pick<Member, "section" | "materialName"> | undefined;

const mm = (value: number) => `${value} mm`;
const toFive = (value: number) => Math.ceil(value / 5 - 1e-9) * 5;

function millimetres(piece: Piece, otherwise: Record<"h" | "b" | "tw" | "tf", number>) {
  const shape = piece?.section.shape;
  if (shape?.shape !== "I") return otherwise;
  return { h: shape.h * 1000, b: shape.b * 1000, tw: shape.tw * 1000, tf: shape.tf * 1000 };
}

const weldsOf = ({ tf, tw }: { tf: number; tw: number }) => ({
  flange: mm(Math.max(3, Math.ceil(0.55 * tf))),
  web: mm(Math.max(3, Math.ceil(0.55 * tw))),
});

export function partsStarter(type: JointParts["type"], beamPiece: Piece, columnPiece: Piece): Entry {
  const beam = millimetres(beamPiece, { h: 360, b: 170, tw: 8, tf: 12.7 });
  const column = millimetres(columnPiece, { h: 240, b: 240, tw: 10, tf: 17 });
  const material = "S275";
  const isSmall = column.b < 180 || beam.h < 240;
  const gauge = isSmall ? 80 : 100;
  const bolt = { size: isSmall ? "M16" : "M20", grade: "8.8" };
  const inside = toFive(beam.tf + (isSmall ? 35 : 45));
  const bolted = {
    plate: {
      thickness: mm(isSmall ? 12 : 15),
      width: mm(toFive(Math.max(beam.b + 20, gauge + 70))),
      above: mm(90),
      below: mm(25),
      material,
    },
    bolts: {
      ...bolt,
      gauge: mm(gauge),
      tensionRows: [mm(-45), mm(inside)],
      shearRows: [mm(toFive(beam.h - inside - 4))],
    },
    welds: weldsOf(beam),
  };
  const count = Math.max(2, Math.floor((0.65 * beam.h) / 70));
  const [length, webBolts] = [mm(count * 70 + 10), { ...bolt, count, pitch: mm(70), eccentricity: mm(50) }];
  const starters: Record<JointParts["type"], Entry> = {
    "end-plate": bolted,
    splice: bolted,
    welded: { welds: bolted.welds },
    "flange-cleats": {
      cleats: { section: "L 150x150x15", material, length: bolted.plate.width, gap: mm(10) },
      bolts: { ...bolt, gauge: mm(gauge), columnRow: mm(60), beamRows: [mm(55), mm(115)] },
    },
    "contact-plate": { plate: { thickness: mm(20), height: mm(40), material }, slab: SLAB },
    base: {
      plate: { thickness: mm(25), width: mm(toFive(column.b + 80)), length: mm(toFive(column.h + 200)), material },
      anchors: { size: "M24", grade: "5.6", gauge: mm(toFive(column.b - 40)), offset: mm(50) },
      concrete: { fck: "25 MPa", grout: mm(30) },
      welds: weldsOf(column),
    },
    "web-angles": { angles: { section: "L 90x90x8", material, length, gap: mm(10) }, bolts: webBolts },
    "fin-plate": {
      plate: { thickness: mm(10), length, width: mm(100), gap: mm(10), material },
      bolts: webBolts,
      weld: mm(7),
    },
  };
  return { type, ...starters[type] };
}
