/** The six directions of a hinge or a support, and the nonlinear functions that they name. */
import { tidy } from "@fixity/editing";
import { initialStiffness } from "@fixity/frame";
import { backboneOf } from "@fixity/joints";
import { canonicalJson, type Joint, type Member, type Restraint, type Restraints } from "@fixity/model";
import { curvePoints, type CurvePoint } from "../../curve-points";
import { FreeNames } from "../names";
import { DIRECTIONS, FUNCTIONS, STIFFNESSES } from "../sheets";
import { FUNCTION_MOMENT } from "../units";
import type { Values, Workbook } from "./workbook";

const TOLERANCE = 1e-3;

export const isCurved = (restraint: Restraint) =>
  restraint.kind === "joint" &&
  (restraint.joint.hogging.law !== "linear" ||
    canonicalJson(restraint.joint.hogging) !== canonicalJson(restraint.joint.sagging));

export class RestraintWriter {
  private readonly byJoint = new Map<Joint, string>();
  private readonly byCurve = new Map<string, string>();
  private readonly names = new FreeNames();

  constructor(private readonly book: Workbook) {}

  /** Of a member's end, or else of a support. */
  values(restraints: Restraints, member?: Member): Values {
    const each = restraints.map((restraint, index) => this.direction(restraint, index, member));
    return Object.fromEntries([
      ...each.map(({ word }, index) => [DIRECTIONS[index], word]),
      ...each.map(({ stiffness }, index) => [STIFFNESSES[index], stiffness]),
      ...each.flatMap(({ curve }, index) => (curve === undefined ? [] : [[FUNCTIONS[index], curve]])),
    ]);
  }

  private direction(restraint: Restraint, index: number, member?: Member) {
    const stiffness = initialStiffness(restraint, index, member);
    const isRigid = stiffness === Infinity;
    if (restraint.kind === "joint" && isCurved(restraint))
      return { word: member ? "Nonlinear" : "Non linear", stiffness, curve: this.functionFor(restraint.joint) };
    if (restraint.kind === "contact" && restraint.acts !== "both") {
      const { acts } = restraint;
      if (!isRigid) return { word: `Flexible ${acts} only`, stiffness };
      return { word: acts === "tension" ? "Tension only" : "Compression only" };
    }
    if (restraint.kind === "fixity") this.book.notes.converted("Fixities are written as their springs", member?.id);
    return isRigid ? { word: "Rigid" } : stiffness === 0 ? { word: "Free" } : { word: "Flexible", stiffness };
  }

  private functionFor(joint: Joint): string {
    const known = this.byJoint.get(joint);
    if (known !== undefined) return known;
    const [hogging, sagging] = [joint.hogging, joint.sagging].map((curve) => curvePoints(curve, TOLERANCE));
    const backwards = hogging.map(([rotation, moment]): CurvePoint => [-rotation, -moment]).reverse();
    const text = [...backwards, [0, 0], ...sagging]
      .map(([rotation, moment]) => `${tidy(rotation)};${tidy(moment / FUNCTION_MOMENT)}`)
      .join("|");
    const key = `${joint.id}\n${text}`;
    const name = this.byCurve.get(key) ?? this.add(joint, text);
    this.byCurve.set(key, name);
    this.byJoint.set(joint, name);
    return name;
  }

  private add({ id, hogging, sagging }: Joint, text: string): string {
    const { notes } = this.book;
    const Name = this.names.take(id.trim());
    const ends = { "Positive end": "Free", "Negative end": "Free" };
    this.book.add("NonlinearFunction", { Name, Type: "Rotation", "Rotation function": text, ...ends });
    notes.converted(
      "Joints are nonlinear functions, to 0.1 %, with sagging positive. Those are newer than SAF 2.2: check that the other program reads more than their initial stiffness",
      id,
    );
    if ([hogging, sagging].some((curve) => backboneOf(curve).range !== undefined))
      notes.converted("Empirical laws go on level past the rotation that they hold for", id);
    return Name;
  }
}
