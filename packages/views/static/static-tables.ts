import type { StaticResult } from "@fixity/engine";
import { ACTIONS, COMPONENTS, type Model } from "@fixity/model";
import { withMembers } from "../drawing/geometry";
import { openAt } from "../drawing/layers/idle";
import type { ResultGauges } from "../gauges";
import { componentsOf, describeClass, placeName } from "../wording";
import { resultColumn, textColumns, type Row, type Table } from "../table";
import { forcesOf, gaugeOf, movementGauge, reactionGauge } from "./quantities";
import { greatestStressRatio, STRESS_CAVEAT } from "./stress";

interface Source {
  model: Model;
  result: StaticResult;
  gauges: ResultGauges;
}

/** All of a space frame's columns do not fit a narrow window. */
const WEIGHTIEST_FIRST = ["N", "My", "Mz", "Vz", "Vy", "T"] as const;

function extremes({ model, result, gauges }: Source): Table {
  const carried = forcesOf(model);
  const forces = WEIGHTIEST_FIRST.filter((force) => carried.includes(force));
  return {
    title: "Members",
    note: "Extremes along each member; deflection is from its displaced chord.",
    columns: [
      ...textColumns("Member"),
      ...forces.flatMap((force) =>
        ["min", "max"].map((end) => resultColumn(`${force} ${end}`, gaugeOf(force, gauges).unit)),
      ),
      resultColumn("Deflection", gauges.movement.unit),
    ],
    rows: Object.entries(result.members).map(([id, { min, max, deflection, slack }]) => ({
      target: { kind: "member", id },
      tone: slack ? "muted" : undefined,
      cells: [
        slack ? `${id} (slack)` : id,
        ...forces.flatMap((force) => [min[force], max[force]].map(gaugeOf(force, gauges).read)),
        gauges.movement.read(deflection),
      ],
    })),
  };
}

function endForces({ model, result, gauges }: Source): Table {
  const forces = forcesOf(model);
  return {
    title: "End forces",
    note: "In local axes. Tension is positive.",
    columns: [
      ...textColumns("Member", "End", "Node"),
      ...forces.map((force) => resultColumn(force, gaugeOf(force, gauges).unit)),
    ],
    rows: Object.entries(result.members).flatMap(([id, member]) =>
      (["start", "end"] as const).map((end): Row => {
        const node = model.members.get(id)?.[end === "start" ? "from" : "to"] ?? null;
        const values = forces.map((force) => gaugeOf(force, gauges).read(member[end][force]));
        return { target: { kind: "member", id }, cells: [id, end, node, ...values] };
      }),
    ),
  };
}

function displacements({ model, result, gauges }: Source): Table {
  const shown = componentsOf(model);
  return {
    title: "Displacements",
    note: "In global axes; rotations are right-handed.",
    columns: [...textColumns("Node"), ...shown.map((i) => resultColumn(COMPONENTS[i], movementGauge(i, gauges).unit))],
    rows: Object.entries(result.nodes).map(([id, node]) => ({
      target: { kind: "node", id },
      cells: [id, ...shown.map((i) => movementGauge(i, gauges).read(node[COMPONENTS[i]]))],
    })),
  };
}

function reactions({ model, result, gauges }: Source): Table {
  const shown = componentsOf(model);
  return {
    title: "Reactions",
    note: "On the frame, in global axes; moments are right-handed.",
    columns: [
      ...textColumns("Node"),
      ...shown.map((i) => resultColumn(ACTIONS[i], reactionGauge(i, gauges).unit)),
      ...(result.open ? textColumns("State") : []),
    ],
    rows: Object.entries(result.reactions).map(([id, reaction]) => ({
      target: { kind: "node", id },
      cells: [
        id,
        ...shown.map((i) => reactionGauge(i, gauges).read(reaction[ACTIONS[i]])),
        ...(result.open ? [openAt(result, id) ?? null] : []),
      ],
    })),
  };
}

const percent = (share: number | null | undefined) => (share === null || share === undefined ? null : share * 100);

function joints({ model, result, gauges }: Source): Table {
  const hasParts = result.joints.some(({ joint }) => "parts" in (model.joints.get(joint) ?? {}));
  const ofParts = [{ title: "Shear", unit: "%", figures: 1 }, { title: "β", figures: 2 }, ...textColumns("Governing")];
  return {
    title: "Joints",
    note: "Sagging is positive. Utilisation is the moment over the resistance.",
    columns: [
      ...textColumns("Place", "Joint", "About"),
      resultColumn("Moment", gauges.moment.unit),
      resultColumn("Rotation", gauges.rotation.unit),
      resultColumn("Secant stiffness", gauges.rotationalStiffness.unit),
      { title: "Utilisation", unit: "%", figures: 1 },
      ...textColumns("Class"),
      ...(hasParts ? ofParts : []),
    ],
    rows: result.joints.map((use) => ({
      target: "node" in use.place ? { kind: "node", id: use.place.node } : { kind: "member", id: use.place.member },
      cells: [
        placeName(use.place),
        use.joint,
        use.component,
        gauges.moment.read(use.moment),
        gauges.rotation.read(use.rotation),
        gauges.rotationalStiffness.read(use.secantStiffness),
        percent(use.utilisation),
        use.class && describeClass(use.class),
        ...(hasParts ? [percent(use.shearUtilisation), use.beta ?? null, use.governing ?? null] : []),
      ],
    })),
  };
}

function stresses({ model, result }: Source): Table {
  const rows = withMembers(model, result.members).map(([member, forces]): Row => {
    const ratio = greatestStressRatio(member, forces, model.units);
    return {
      target: { kind: "member", id: member.id },
      tone: ratio === null ? "muted" : ratio > 1 ? "danger" : undefined,
      cells: [member.id, member.sectionName, member.materialName, percent(ratio)],
    };
  });
  return {
    title: "Stresses",
    note: STRESS_CAVEAT,
    columns: [...textColumns("Member", "Section", "Material"), { title: "Elastic σ/fy", unit: "%", figures: 1 }],
    rows: rows.some(({ tone }) => tone !== "muted") ? rows : [],
  };
}

export function staticTables(source: Source): Table[] {
  const tables = [extremes, endForces, displacements, reactions, joints, stresses].map((make) => make(source));
  return tables.filter(({ rows }) => rows.length > 0);
}
