/** A composite joint whose slab takes all the tension, and a plate at the bottom flange the compression. */
import type { ContactPlateJoint } from "@fixity/model";
import { resistanceOf, stiffnessOf } from "./assemble";
import { beamFlange, giveMember, newSheet } from "./basis";
import type { Setting } from "./basis";
import { Column } from "./column";
import type { Component, JointDesign } from "./design";
import { notShown } from "./ductility";
import { Rules } from "./rules";
import { sidesOf } from "./side";
import { slabRow, slabWarnings } from "./slab";

export function contactPlateDesign(joint: ContactPlateJoint, setting: Setting): JointDesign {
  const { plate, slab: given } = joint;
  const rules = new Rules();
  const [beam, member] = [rules.member("beam", setting), rules.member("column", setting)];
  rules.column(joint, member, setting.beta);
  rules.atLeast(
    "contact-plate",
    "The contact plate's height",
    plate.height,
    beam.tf,
    "the beam's flange",
    "plate.height",
    { part: "plate" },
  );
  rules.enforce();

  const top = giveMember(newSheet(setting), "b", beam).given("length", {
    tp: plate.thickness,
    hp: plate.height,
  });
  const column = new Column(top, joint, member, setting.beta);
  const [side] = sidesOf(beam.h);
  const sheet = top.section(side.name).given("stress", { fyp: plate.steel.fy });
  const slab = slabRow(sheet, given);
  const spread = "min(hp, tfb + 2*tp)";
  const web = column.compression(sheet, side, spread);
  const contact: Component = {
    name: "contact plate",
    mark: { part: "plate" },
    resistance: sheet
      .section("Contact plate", "EN 1994-1-1 8.4.2.2")
      .find("force", `Fcp_Rd = ${spread}*min(bb, bc)*fyp/gammaM0`),
  };
  const rows = [{ depth: -given.height, leverArm: beam.h - beam.tf / 2 + given.height, isBolted: false }];
  const strength = resistanceOf(
    sheet,
    side,
    rows,
    [slab.limit],
    [...column.panel(sheet), web.component, beamFlange(sheet, beam, "bottom"), contact],
  );
  const stiffness = stiffnessOf(sheet, rows, slab.spring, (own) => column.springs(own, web.width, 0.2));
  const rotationCapacity = notShown("that of a composite joint depends on its bars and studs");
  return {
    hogging: { ...strength, stiffness, psi: 1.7, eta: 1.5, rotationCapacity },
    shear: null,
    warnings: [
      ...slabWarnings(setting.beta),
      {
        code: "no-shear-path",
        message:
          "A contact plate carries no shear and no sagging moment: the beam needs a seat or a web cleat, checked apart.",
      },
    ],
    working: top.steps,
  };
}
