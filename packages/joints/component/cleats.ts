/** Top and seat angles, alike, bolted to the column and to the beam's flanges. */
import type { CleatJoint, Rolled } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import { boltSpring, resistanceOf, stiffnessOf } from "./assemble";
import { beamFlange, EN, giveBolt, giveMember, newSheet } from "./basis";
import type { Setting } from "./basis";
import { Column } from "./column";
import type { Bending, Component, JointDesign, Mark } from "./design";
import { boltedRotationCapacity } from "./ductility";
import { bearing, leastPitch } from "./fasteners";
import type { Ply } from "./fasteners";
import { Rules } from "./rules";
import { boltedShear } from "./shear";
import { markRows, sidesOf } from "./side";
import type { Side } from "./side";
import { tStub } from "./t-stub";

const columnRows = ({ bolts }: CleatJoint, beam: Rolled) => [-bolts.columnRow, beam.h + bolts.columnRow];

/** The two plies that the bolts in a beam's flange bear on. */
function pliesOf(
  { cleats, bolts }: CleatJoint,
  beam: Rolled,
): Record<"flange" | "cleat", Ply & { e1: number; e2: number }> {
  const { beamRows, gauge } = bolts;
  const spacing = { p1: leastPitch(beamRows), p2: gauge };
  return {
    flange: {
      thickness: beam.tf,
      steel: beam.steel,
      e1: beamRows[0] - cleats.gap,
      e2: (beam.b - gauge) / 2,
      ...spacing,
    },
    cleat: {
      thickness: cleats.thickness,
      steel: cleats.steel,
      e1: cleats.b - beamRows[beamRows.length - 1],
      e2: (cleats.length - gauge) / 2,
      ...spacing,
    },
  };
}

function check(rules: Rules, joint: CleatJoint, beam: Rolled, column: Rolled): void {
  const { cleats, bolts } = joint;
  const { flange, cleat } = pliesOf(joint, beam);
  const rows = columnRows(joint, beam);
  const [onColumn, onBeam]: Mark[] = [{ part: "bolts", rows }, { part: "beam-bolts" }];
  rules.columnFlange(joint, column, beam, bolts, rows, () => "bolts.columnRow");
  rules.pitch("The gauge", bolts.gauge, bolts, "bolts.gauge", onColumn, 2.4);
  rules.edge("The edge distance at the cleat's side", cleat.e2, bolts, "bolts.gauge", onColumn);
  rules.edge(
    "The edge distance at the tip of the column leg",
    cleats.h - bolts.columnRow,
    bolts,
    "bolts.columnRow",
    onColumn,
  );
  rules.clearance(
    "The distance from the column bolts to the other leg",
    bolts.columnRow - cleats.thickness,
    cleats.r,
    bolts,
    "bolts.columnRow",
    onColumn,
  );
  rules.clearance(
    "The distance from the beam bolts to the other leg",
    bolts.beamRows[0] - cleats.thickness,
    cleats.r,
    bolts,
    "bolts.beamRows",
    onBeam,
  );
  rules.edge("The edge distance at the tip of the beam leg", cleat.e1, bolts, "bolts.beamRows", onBeam);
  rules.edge("The edge distance at the beam's end", flange.e1, bolts, "bolts.beamRows", onBeam);
  rules.edge("The edge distance on the beam's flange", flange.e2, bolts, "bolts.gauge", onBeam);
  rules.clearance(
    "The distance from the bolts to the beam's web",
    (bolts.gauge - beam.tw) / 2,
    beam.r,
    bolts,
    "bolts.gauge",
    onBeam,
  );
  if (flange.p1 !== undefined) rules.pitch("The pitch on the beam", flange.p1, bolts, "bolts.beamRows", onBeam);
}

/** What passes the flange force from the beam to the cleat; the same at both flanges. */
function onBeam(parent: Sheet, joint: CleatJoint, beam: Rolled): Component[] {
  const sheet = parent.section("On the beam's flange", `${EN} 3.7`);
  const plies = pliesOf(joint, beam);
  const group = (name: string, each: number): Component => ({
    name,
    mark: { part: "beam-bolts" },
    resistance: sheet.given("force", { F: each }).find("force", "FRd = 2*nr*F"),
  });
  return [
    group("beam bolts in shear", sheet.read("force", "Fv_Rd")),
    group("bearing on the beam's flange", bearing(sheet, "bearing on the flange", plies.flange)),
    group("bearing on the cleat", bearing(sheet, "bearing on the cleat", plies.cleat)),
    {
      name: "cleat's leg in tension or compression",
      mark: { part: "cleat" },
      resistance: sheet.find(
        "force",
        "Na_Rd = min(ba*ta*fya/gammaM0, 0.9*(ba - 2*d0)*ta*fua/gammaM2)",
        "EN 1993-1-1 6.2.3",
      ),
    },
  ];
}

/** k11 and k12 for both flanges together, unless preloaded bolts do not slip. */
function slipSprings(sheet: Sheet, joint: CleatJoint, beam: Rolled): string[] {
  if (joint.bolts.preloaded) return [];
  sheet.find("length", "k11 = 16*nr*d^2*fub/(16*E)");
  const bearings = Object.entries(pliesOf(joint, beam)).map(([name, { thickness, steel, e1, p1 }]) => {
    sheet.given("length", { t: thickness, eb: e1, pb: p1 ?? 0 }).given("stress", { fu: steel.fu });
    sheet.find("ratio", `kb = min(0.25*eb/d + 0.5, ${p1 === undefined ? "" : "0.25*pb/d + 0.375, "}1.25)`);
    sheet.find("ratio", "kt = min(1.5*t/16, 2.5)");
    sheet.find("length", `k12_${name} = 24*nr*kb*kt*d*fu/E`);
    return `k12_${name}`;
  });
  return ["k11", ...bearings].flatMap((spring) => [spring, spring]);
}

function bend(
  parent: Sheet,
  joint: CleatJoint,
  beam: Rolled,
  column: Column,
  side: Side,
  shared: Component[],
): Bending {
  const { cleats, bolts, method } = joint;
  const sheet = parent.section(side.name);
  const depths = [-bolts.columnRow];
  const flange = column.boltedTension(sheet, side, depths, { method, otherEdge: (cleats.length - bolts.gauge) / 2 });

  const cleat = sheet.section("Cleat in bending", `${EN} 6.2.6.6`);
  const m = cleat.find(
    "length",
    cleats.gap <= 0.4 * cleats.thickness ? "m = ga - ta - 0.8*ra" : "m = ga - 0.5*ta",
    `${EN} figure 6.13`,
  );
  cleat.find("length", "emin = ha - ga", `${EN} figure 6.13`);
  cleat.given("length", { leff_cp: cleat.find("length", "leff_nc = ba/2") });
  const bending = {
    name: "cleat in bending",
    mark: markRows("cleat", side, depths),
    first: 0,
    last: 0,
    ...tStub(cleat, { flange: cleats, bolts: 2, method }),
  };

  const web = column.compression(sheet, side, "2*ta + 0.6*ra");
  const rows = [{ depth: depths[0], leverArm: beam.h + bolts.columnRow + cleats.thickness / 2, isBolted: true }];
  const others = [...column.panel(sheet), web.component, beamFlange(sheet, beam, side.compression), ...shared];
  const strength = resistanceOf(sheet, side, rows, [...flange.limits, bending], others);
  const rowSprings = (row: Sheet) => {
    row.given("length", { ma: m }).find("length", "k6 = 0.9*ba/2*ta^3/ma^3");
    return ["k6", boltSpring(row, "ta + tfc", bolts.length), ...flange.springs(row, 0)];
  };
  const stiffness = stiffnessOf(sheet, rows, rowSprings, (own) => [
    ...column.springs(own, web.width),
    ...slipSprings(own, joint, beam),
  ]);
  const plates = [cleats, { thickness: column.member.tf, steel: column.member.steel }];
  return {
    ...strength,
    stiffness,
    psi: 3.1,
    eta: 2,
    rotationCapacity: boltedRotationCapacity(strength, bolts, plates),
  };
}

export function cleatDesign(joint: CleatJoint, setting: Setting): JointDesign {
  const { cleats, bolts } = joint;
  const rules = new Rules();
  const [beam, member] = [rules.member("beam", setting), rules.member("column", setting)];
  rules.column(joint, member, setting.beta);
  check(rules, joint, beam, member);
  rules.enforce();

  const sheet = giveMember(newSheet(setting), "b", beam)
    .given("length", {
      w: bolts.gauge,
      ga: bolts.columnRow,
      ta: cleats.thickness,
      ra: cleats.r,
      ba: cleats.length,
      ha: cleats.h,
    })
    .given("stress", { fya: cleats.steel.fy, fua: cleats.steel.fu })
    .given("ratio", { nr: bolts.beamRows.length });
  giveBolt(sheet, bolts);
  const column = new Column(sheet, joint, member, setting.beta);
  const shared = onBeam(sheet, joint, beam);
  const [hogging, sagging] = sidesOf(beam.h).map((side) => bend(sheet, joint, beam, column, side, shared));
  const shear = boltedShear(sheet, columnRows(joint, beam), 1, {
    "the cleat": { ...cleats, e1: cleats.h - bolts.columnRow, e2: (cleats.length - bolts.gauge) / 2, p2: bolts.gauge },
    "the column's flange": {
      thickness: member.tf,
      steel: member.steel,
      e2: (member.b - bolts.gauge) / 2,
      p2: bolts.gauge,
    },
  });
  const warnings = bolts.preloaded
    ? [{ code: "no-slip", message: "Preloaded bolts are taken not to slip, and their slip resistance is not checked." }]
    : [
        {
          code: "hole-clearance",
          message: "Slip in the clearance of the holes adds rotation that this curve leaves out.",
        },
      ];
  return { hogging, sagging, shear, warnings, working: sheet.steps };
}
