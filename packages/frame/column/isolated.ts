/** The isolated-column method of Meghezzi Larafi (2024), for one column of a braced frame. */
import { add, bendingAxes, dot, FIXED, lookUp, scale, warnAbout } from "@fixity/model";
import type { Member, Model, Warning } from "@fixity/model";
import { AnalysisFailure } from "../failure";
import { bendingRigidity, eulerLoad, initialStiffness, PLANES } from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { refuseFeatures } from "../scope";
import { solveStatic } from "../static/solve";
import { prepareStructure } from "../structure";
import { halfStrutWarnings, withoutOneWayParts } from "../variants";
import { bracedK } from "./chain";
import { flexibility } from "./probe";
import type { Probe } from "./probe";
import { bracingPathTest, swayStiffness } from "./sway";

export interface IsolatedColumn {
  axis: Axis;
  /** Infinity at a pin. */
  R: [number, number];
  K: number;
  Ncr: number;
  residual: number;
  warnings: Warning[];
}

/** The column is weakened by this much rather than removed, so that what hangs from it alone is no mechanism. */
const GHOST = 1e-9;
const PINNED = 1e6;
const STRUT = 1e5;

/** The frame with the column taken out, and a stiff strut along its axis behind each of its nodes. */
function withoutColumn(model: Model, column: Member): Model {
  const [nodes, members, supports] = [new Map(model.nodes), new Map(model.members), new Map(model.supports)];
  const { E = NaN, G = NaN } = column.material;
  members.set(column.id, { ...column, material: { E: GHOST * E, G: GHOST * G }, start: FIXED, end: FIXED });
  for (const node of [column.from, column.to]) {
    // No id of the user's holds a control character.
    const ground = `\n${node}`;
    nodes.set(ground, add(lookUp(nodes, node), scale(column.axes[0], -column.length)));
    supports.set(ground, FIXED);
    const section = { A: STRUT * (column.section.A ?? NaN) };
    // A plain tie has no bending, and in an elastic solution it pushes too.
    members.set(ground, {
      ...column,
      id: ground,
      from: ground,
      to: node,
      section,
      tensionOnly: true,
      compressionOnly: false,
      start: FIXED,
      end: FIXED,
    });
  }
  return { ...model, nodes, members, supports };
}

function endRestraints(model: Model, column: Member, axis: Axis) {
  const structure = prepareStructure(withoutColumn(model, column));
  const about = column.axes[PLANES[axis].about - 3];
  const probes: Probe[] = [
    { node: column.from, kind: "moment", direction: about },
    { node: column.to, kind: "moment", direction: scale(about, -1) },
  ];
  const perRotation = bendingRigidity(column, axis) / column.length;
  // A pin takes no moment, so none is put on it.
  const held = probes.filter((probe) => perRotation * flexibility(structure, [probe]) < PINNED);
  const loads = held.map(({ node, direction }) => ({ kind: "nodal" as const, node, values: [0, 0, 0, ...direction] }));
  const { trial, residual } = solveStatic(structure, [{ name: "", loads }], "elastic", () => undefined);
  const [start, end] = probes.map((probe) => {
    const turns = trial.x.subarray(structure.layout.freedomsOf(probe.node) + 3);
    return held.includes(probe) ? perRotation * Math.abs(dot(about, [turns[0], turns[1], turns[2]])) : Infinity;
  });
  return { R: [start, end] as [number, number], residual };
}

export function solveIsolatedColumn(given: Model, memberId: string, wantedAxis?: Axis): IsolatedColumn {
  refuseFeatures(given, "The isolated-column method", ["offsets", "contacts"]);
  const model = withoutOneWayParts(given);
  const column = lookUp(model.members, memberId);
  if (column.tensionOnly)
    throw new AnalysisFailure("not-applicable", `${memberId} carries only tension, so it has no buckling length.`);
  const axis = wantedAxis ?? bendingAxes(column, model.plane)[0];
  const whole = prepareStructure(model);
  if (!bracingPathTest(model, [column])(column, axis))
    throw new AnalysisFailure(
      "sway-frame",
      `The ends of ${memberId} can sway, and the isolated-column method holds only in a braced frame. ` +
        "Take K from a buckling analysis.",
    );

  const { R, residual } = endRestraints(model, column, axis);
  const { about } = PLANES[axis];
  const perRotation = bendingRigidity(column, axis) / column.length;
  const [aStart, aEnd] = [column.start, column.end].map(
    (end, i) => R[i] + perRotation / initialStiffness(end[about], about),
  );
  const K = bracedK(aStart, aEnd);
  const Ncr = eulerLoad(column, axis) / K ** 2;

  const warnings = [
    ...whole.warnings,
    ...warnAbout(
      [...given.members.values()].filter(({ tensionOnly }) => tensionOnly).map(({ id }) => id),
      "half-ties",
      (list) => `Tension-only members have half their stiffness here, as for crossed pairs: ${list}.`,
    ),
    ...halfStrutWarnings(given),
  ];
  if (swayStiffness(whole, column, axis) < Ncr / column.length) {
    const message = `The bracing is too soft to hold the ends of ${memberId} up to this load, so this K is unsafe.`;
    warnings.push({ code: "soft-bracing", message });
  }
  if (model.shearDeformation)
    warnings.push({ code: "no-shear", message: "The method leaves out the column's own shear deformation." });
  return { axis, R, K, Ncr, residual, warnings };
}
