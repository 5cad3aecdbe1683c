/** End plates on a column, with or without a slab, and beam splices. */
import type { EndPlateJoint, Plate, Rolled, SpliceJoint } from "@fixity/model";
import { rigidEndPlate } from "../hand/rigid-end-plate";
import type { Sheet } from "../working/sheet";
import { boltSpring, resistanceOf, stiffnessOf } from "./assemble";
import { beamFlange, giveBolt, giveMember, newSheet } from "./basis";
import type { Setting } from "./basis";
import { Column } from "./column";
import type { Bending, JointDesign } from "./design";
import { boltedRotationCapacity, notShown } from "./ductility";
import { allRows, checkEndPlate, rowPath } from "./end-plate-rules";
import { leastPitch } from "./fasteners";
import { plateInTension } from "./plate-tension";
import { Rules } from "./rules";
import { boltedShear, webWeldShear } from "./shear";
import { sidesOf } from "./side";
import type { Limit, Side } from "./side";
import { slabRow, slabWarnings } from "./slab";
import { checkWelds } from "./welds-governing";

type Joint = EndPlateJoint | SpliceJoint;

/** In sagging: the rows in the beam's lower half or, failing those, the lowest. */
function tensionDepths(joint: Joint, beam: Rolled, side: Side): number[] {
  if (side.name === "Hogging") return joint.bolts.tensionRows;
  const depths = allRows(joint)
    .map(side.flip)
    .reverse()
    .filter((depth) => depth < beam.h);
  return depths.filter((depth, index) => index === 0 || depth < beam.h / 2);
}

function bend(parent: Sheet, joint: Joint, beam: Rolled, column: Column | undefined, side: Side): Bending | undefined {
  const { plate, bolts, welds, method } = joint;
  const depths = tensionDepths(joint, beam, side);
  if (depths.length === 0) return undefined;
  const isHogging = side.name === "Hogging";
  const [af, ac] = isHogging ? [welds.flange, welds.compressionFlange] : [welds.compressionFlange, welds.flange];
  const [up, down] = isHogging ? [plate.above, plate.below] : [plate.below, plate.above];
  const sheet = parent.section(side.name).given("length", { af, ac, up, down });
  const edge = (plate.width - bolts.gauge) / 2;
  const { backingPlates: backing, slab: given } = joint.type === "end-plate" ? joint : {};
  const otherPlate = joint.type === "splice" ? joint.otherPlate : undefined;

  const otherEdge = column ? (column.member.b - bolts.gauge) / 2 : edge;
  const inTension = (own: Plate, name: string) =>
    plateInTension(sheet, { joint, plate: own, name, beam, side, depths, otherEdge });
  const near = inTension(plate, "end plate");
  const far = otherPlate && inTension(otherPlate, "other plate");
  const flange = column?.boltedTension(sheet, side, depths, { method, backing, otherEdge: edge });
  const web = column?.compression(sheet, side, "tfb + 2*sqrt(2)*ac + tp + min(tp, down)");
  const compression = [
    ...(column?.panel(sheet) ?? []),
    ...(web ? [web.component] : []),
    beamFlange(sheet, beam, side.compression),
  ];

  const slab = isHogging && given ? slabRow(sheet, given) : undefined;
  const shift = slab ? 1 : 0;
  const rows = [...(slab && given ? [-given.height] : []), ...depths].map((depth, index) => ({
    depth,
    leverArm: beam.h - beam.tf / 2 - depth,
    isBolted: index >= shift,
  }));
  const bolted = [...(flange?.limits ?? []), ...near.limits, ...(far?.limits ?? [])];
  const tension: Limit[] = [
    ...(slab ? [slab.limit] : []),
    ...bolted.map((limit) => ({ ...limit, first: limit.first + shift, last: limit.last + shift })),
  ];
  const strength = resistanceOf(sheet, side, rows, tension, compression, sheet.read("force", "Ft_Rd"));

  sheet.given("length", { tq: (otherPlate ?? plate).thickness, tbp: backing?.thickness ?? 0 });
  const plies = column ? `tp + tfc${backing ? " + tbp" : ""}` : "tp + tq";
  const rowSprings = (row: Sheet, index: number) =>
    slab && index === 0
      ? slab.spring(row)
      : [
          boltSpring(row, plies, bolts.length),
          ...(flange?.springs(row, index - shift) ?? []),
          near.spring(row, index - shift, "k5"),
          ...(column ? [] : [(far ?? near).spring(row, index - shift, "k5_other")]),
        ];
  const stiffness = stiffnessOf(sheet, rows, rowSprings, (own) => column?.springs(own, web?.width) ?? []);

  const plates = [plate, column ? { thickness: column.member.tf, steel: column.member.steel } : (otherPlate ?? plate)];
  const rotationCapacity = slab
    ? notShown("that of a composite joint depends on its bars and studs")
    : boltedRotationCapacity(strength, bolts, plates);
  return { ...strength, stiffness, psi: 2.7, eta: column ? 2 : 3, rotationCapacity };
}

function start(joint: Joint, setting: Setting, beam: Rolled) {
  const { plate, bolts, welds } = joint;
  const sheet = giveMember(newSheet(setting), "b", beam);
  giveBolt(sheet.given("length", { w: bolts.gauge, bp: plate.width, tp: plate.thickness, aw: welds.web }), bolts);
  const column =
    joint.type === "end-plate" && setting.column ? new Column(sheet, joint, setting.column, setting.beta) : undefined;
  return { sheet, column };
}

/** With no rule of geometry applied: only for test specimens, which break several. */
export function uncheckedHogging(joint: Joint, setting: Setting, beam: Rolled): Bending | undefined {
  const { sheet, column } = start(joint, setting, beam);
  return bend(sheet, joint, beam, column, sidesOf(beam.h)[0]);
}

export function endPlateDesign(joint: Joint, setting: Setting): JointDesign {
  const rules = new Rules(setting.heat !== undefined);
  const { plate, bolts, welds } = joint;
  const beam = rules.member("beam", setting);
  const rows = allRows(joint);
  checkEndPlate(rules, joint, beam);
  const support = joint.type === "end-plate" ? { joint, member: rules.member("column", setting) } : undefined;
  if (support) {
    const { slab } = support.joint;
    rules.column(support.joint, support.member, setting.beta);
    rules.columnFlange(support.joint, support.member, beam, bolts, rows, (row) => rowPath(joint, row));
    if (slab)
      rules.atLeast("slab", "The bars' height", slab.height, -rows[0], "above the top row", "slab.height", {
        part: "slab",
      });
  }
  rules.enforce();

  const { sheet, column } = start(joint, setting, beam);
  const [hogging, sagging] = sidesOf(beam.h).map((side) => bend(sheet, joint, beam, column, side));
  if (!hogging) throw new RangeError("An end plate has at least one tension row.");
  const warnings = [...checkWelds(rules, hogging, sagging), ...(support?.joint.slab ? slabWarnings(setting.beta) : [])];

  const spacing = { p1: leastPitch(rows), p2: bolts.gauge };
  const ends = {
    e1: Math.min(plate.above + rows[0], beam.h + plate.below - rows[rows.length - 1]),
    e2: (plate.width - bolts.gauge) / 2,
  };
  const other = column
    ? { thickness: column.member.tf, steel: column.member.steel, e2: (column.member.b - bolts.gauge) / 2 }
    : { ...((joint.type === "splice" && joint.otherPlate) || plate), ...ends };
  const pulled = Math.max(
    ...[hogging, sagging].map(
      (way) =>
        way?.rows.filter(({ force, position }) => force > 0 && rows.some((row) => Math.abs(row - position) < 1e-8))
          .length ?? 0,
    ),
  );
  const plies = {
    "the end plate": { ...plate, ...ends, ...spacing },
    [column ? "the column's flange" : "the other plate"]: { ...other, ...spacing },
  };
  const shear = boltedShear(sheet, rows, pulled, plies, [webWeldShear(sheet, beam, plate.steel, welds.web)]);
  const hand =
    joint.type === "end-plate" && column && !joint.slab ? rigidEndPlate(sheet, joint, beam, column) : undefined;
  return { hogging, sagging, shear, hand, warnings, working: sheet.steps };
}
