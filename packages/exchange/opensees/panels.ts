import { lawOf, risingPart } from "@fixity/frame";
import { lookUp, type WallPanel } from "@fixity/model";
import type { CurvePoint } from "../curve-points";
import type { Script } from "./script";
import { elasticCurve, levelled } from "./springs";
import { tclText } from "./tcl";

/** Two crossed trusses of unit area. As in our own analyses, a wall follows its backbone only in second order. */
export function writePanel(script: Script, panel: WallPanel, tags: ReadonlyMap<string, number>): void {
  const { id, nodes, width, height } = panel;
  const { stiffness, backbone } = lawOf(panel);
  const diagonal = Math.hypot(width, height);
  const cos = width / diagonal;
  const inTruss = ([racking, shear]: CurvePoint): CurvePoint => [
    (racking * cos) / diagonal,
    (shear / (2 * cos)) * script.newton,
  ];
  script.heading(`Wall panel ${tclText(id)}`);
  const curve = script.order === 2 && backbone ? levelled(risingPart(backbone).map(inTruss)) : undefined;
  const [strain, force] = inTruss([1, stiffness]);
  const material = curve
    ? elasticCurve(script, curve, curve)
    : script.define("uniaxialMaterial", "Elastic", force / strain);
  for (const corner of [0, 1])
    script.element("truss", lookUp(tags, nodes[corner]), lookUp(tags, nodes[corner + 2]), 1, material);
  script.notes.approximated("Wall panels are crossed trusses, which take some of the columns' load too", id);
}
