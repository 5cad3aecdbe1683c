import type { Rolled, WeldedJoint } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import { initialStiffness, resistanceOf } from "./assemble";
import { beamFlange, EN, giveMember, newSheet } from "./basis";
import type { Setting } from "./basis";
import { Column } from "./column";
import type { Bending, Component, JointDesign, RotationCapacity } from "./design";
import { BY_PANEL, HIGH_GRADE, isPastS355, notShown } from "./ductility";
import { ACROSS_WELD, fullStrengthThroat, weldSection } from "./fasteners";
import { Rules } from "./rules";
import { shearOf, webWeldShear } from "./shear";
import { sidesOf } from "./side";
import type { Side } from "./side";
import { checkWelds } from "./welds-governing";

/** EN 1993-1-8 6.4.3. */
function rotationCapacity(governing: Component, beam: Rolled, column: Column, side: Side): RotationCapacity {
  const [inTension, inCompression] = [side.tension, side.compression].map((level) => column.isStiffened(level));
  const figure = (rotation: number, why: string) => ({
    ductile: false,
    rotation,
    note: `${why} (6.4.3); compare this with the rotation needed.`,
  });
  if (isPastS355([beam.steel, column.member.steel])) return HIGH_GRADE;
  if (governing.mark.part.endsWith("weld")) return notShown("a weld governs");
  if (governing.mark.part === "column-panel")
    return { ...BY_PANEL, rotation: inTension || inCompression ? null : 0.015 };
  if (!inTension && !inCompression) return figure(0.015, "An unstiffened welded joint turns by at least 0.015 rad");
  if (!inTension)
    return figure((0.025 * column.member.h) / beam.h, "Stiffened in compression only, it turns by 0.025·hc/hb");
  return notShown(`the ${governing.name} governs`);
}

function bend(parent: Sheet, joint: WeldedJoint, beam: Rolled, column: Column, side: Side, rules: Rules): Bending {
  const { flange, compressionFlange } = joint.welds;
  const [af, ac] = side.name === "Hogging" ? [flange, compressionFlange] : [compressionFlange, flange];
  const sheet = parent.section(side.name).given("length", { af, ac });
  const [level, isStiffened] = [side.tension, column.isStiffened(side.tension)];

  const pulled = sheet.section("Column in tension", `${EN} 6.2.6.3`);
  const width = column.spread(pulled, "beff_t", "tfb + 2*sqrt(2)*af", level);
  const web: Component = {
    name: "column web in tension",
    mark: { part: "column-web", level },
    resistance: column.webInTension(pulled, "beff_t"),
  };
  const tension = [isStiffened ? column.stiffened(pulled, web, "tension") : web];
  let effective = Math.min(beam.b, column.member.b);
  if (!isStiffened) {
    pulled.find("ratio", "k = min(1, tfc/tfb*fyc/fyb)", `${EN} 4.10`);
    effective = pulled.find("length", "beff = min(bb, bc, twc + 2*rc + 7*k*tfc)", `${EN} 4.10`);
    const resistance = pulled.find("force", "Ffc_Rd = beff*tfb*fyb/gammaM0", `${EN} 6.2.6.4.3`);
    tension.push({ name: "column flange", mark: { part: "column-flange", level }, resistance });
    if (side.name === "Hogging")
      rules.atLeast(
        "stiffeners-needed",
        "Without a stiffener, the width of the beam's flange that works",
        effective,
        (beam.steel.fy / beam.steel.fu) * beam.b,
        "EN 1993-1-8 4.10",
        "stiffeners",
        { part: "column-flange", level },
      );
  }
  const weld = weldSection(sheet, "Flange weld", beam.steel, column.member.steel).given("length", {
    a: af,
    beff: effective,
  });
  if (af < fullStrengthThroat(weld, beam.tf, beam.steel))
    tension.push({
      name: "flange weld",
      mark: { part: "flange-weld", level },
      resistance: weld.find("force", `Fw_Rd = 2*beff*${ACROSS_WELD}`),
    });

  const pushed = column.compression(sheet, side, "tfb + 2*sqrt(2)*ac");
  const rows = [{ depth: beam.tf / 2, leverArm: beam.h - beam.tf, isBolted: false }];
  const compression = [...column.panel(sheet), pushed.component, beamFlange(sheet, beam, side.compression)];
  const strength = resistanceOf(
    sheet,
    side,
    rows,
    tension.map((component) => ({ ...component, first: 0, last: 0 })),
    compression,
  );

  const springs = sheet.section("Stiffness", `${EN} table 6.11`).given("length", { beff_t: width });
  springs.find("length", "z = hb - tfb");
  if (!isStiffened) springs.find("length", "k3 = 0.7*beff_t*tw_t/dc");
  const finite = [...column.springs(springs, pushed.width), ...(isStiffened ? [] : ["k3"])];
  const stiffness = finite.length
    ? initialStiffness(springs, finite)
    : springs.find(
        "rotationalStiffness",
        "Sj_ini = 1000*E*Ib/hb",
        "No component is flexible: a stiffness that stands for rigid",
      );
  return {
    ...strength,
    stiffness,
    psi: 2.7,
    eta: 2,
    rotationCapacity: rotationCapacity(strength.governing, beam, column, side),
  };
}

export function weldedDesign(joint: WeldedJoint, setting: Setting): JointDesign {
  const rules = new Rules(setting.heat !== undefined);
  const [beam, member] = [rules.member("beam", setting), rules.member("column", setting)];
  rules.welds(joint.welds);
  rules.column(joint, member, setting.beta);
  rules.atMost("beam-width", "The beam's width", beam.b, member.b, "the column's flange", "beam", {
    part: "beam-flange",
    level: "top",
  });
  rules.enforce();

  const sheet = giveMember(newSheet(setting), "b", beam);
  const column = new Column(sheet, joint, member, setting.beta);
  const [hogging, sagging] = sidesOf(beam.h).map((side) => bend(sheet, joint, beam, column, side, rules));
  const warnings = checkWelds(rules, hogging, sagging);
  return {
    hogging,
    sagging,
    shear: shearOf([webWeldShear(sheet, beam, member.steel, joint.welds.web)]),
    warnings,
    working: sheet.steps,
  };
}
