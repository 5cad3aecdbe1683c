import { COMPONENTS, formatList, fullLength, norm, supportAxesAt, type JointCurve, type Model } from "@fixity/model";
import { modelGauges, type Gauge, type ModelGauges } from "../gauges";
import { formatInput } from "../numbers";
import { inputColumn, resultColumn, roundedColumn, textColumns, type Cell, type Table } from "../table";
import {
  axesOf,
  componentsOf,
  describeAction,
  describeArm,
  describeAxes,
  describeCombination,
  describeEnd,
  describeRestraint,
} from "../wording";

const optional = (value: number | undefined, gauge: Gauge) => (value === undefined ? null : gauge.read(value));

const members = (model: Model, gauges: ModelGauges): Table => ({
  title: "Members",
  columns: [
    ...textColumns("Member", "From", "To"),
    resultColumn("Length", gauges.length.unit),
    ...textColumns("Section", "Material", "Start", "End"),
  ],
  rows: Array.from(model.members.values(), (member) => ({
    target: { kind: "member", id: member.id },
    cells: [
      member.id,
      member.from,
      member.to,
      gauges.length.read(fullLength(member)),
      [member.sectionName, describeAction(member) ?? []].flat().join(", "),
      member.materialName,
      ...[member.start, member.end].map((end, index) => {
        const arm = member.offsets?.[index];
        return describeEnd(end, gauges) + (arm && norm(arm) > 0 ? `; offset ${describeArm(arm, gauges)}` : "");
      }),
    ],
  })),
});

const nodes = (model: Model, { length }: ModelGauges): Table => ({
  title: "Nodes",
  columns: [...textColumns("Node"), ...axesOf(model).map((axis) => inputColumn("XYZ"[axis], length.unit))],
  rows: Array.from(model.nodes, ([id, position]) => ({
    target: { kind: "node", id },
    cells: [id, ...axesOf(model).map((axis) => length.read(position[axis]))],
  })),
});

const supports = (model: Model, gauges: ModelGauges): Table => ({
  title: "Supports",
  note: model.supportAxes.size ? "In global axes, unless skew." : "In global axes.",
  columns: textColumns(
    "Node",
    ...componentsOf(model).map((index) => COMPONENTS[index]),
    ...(model.supportAxes.size ? ["Skew"] : []),
  ),
  rows: Array.from(model.supports, ([id, restraints]) => ({
    target: { kind: "node", id },
    cells: [
      id,
      ...componentsOf(model).map((index) => describeRestraint(restraints[index], index, gauges)),
      ...(model.supportAxes.size
        ? [model.supportAxes.has(id) ? describeAxes(model, supportAxesAt(model, id)) : null]
        : []),
    ],
  })),
});

const diaphragms = (model: Model, { length }: ModelGauges): Table => ({
  title: "Diaphragms",
  columns: [...textColumns("Diaphragm"), inputColumn("Level", length.unit), ...textColumns("Nodes")],
  rows: Array.from(model.diaphragms, ([id, { level, nodes }]) => ({
    cells: [id, length.read(level), formatList(nodes, 12)],
  })),
});

const wallPanels = (model: Model): Table => ({
  title: "Wall panels",
  columns: textColumns("Panel", "Wall", "Between", "Method"),
  rows: Array.from(model.wallPanels, ([id, { wall, nodes, method = null }]) => ({
    cells: [id, wall, formatList(nodes), method],
  })),
});

const sections = (model: Model, { area, inertia }: ModelGauges): Table => ({
  title: "Sections",
  note: "Those that members use.",
  columns: [
    ...textColumns("Section"),
    roundedColumn("A", area.unit),
    ...["Iy", "Iz", "It"].map((name) => roundedColumn(name, inertia.unit)),
  ],
  rows: Array.from(new Map([...model.members.values()].map((m) => [m.sectionName, m.section])), ([name, section]) => ({
    cells: [name, optional(section.A, area), ...[section.Iy, section.Iz, section.It].map((I) => optional(I, inertia))],
  })),
});

const materials = (model: Model, { stress, unitWeight }: ModelGauges): Table => ({
  title: "Materials",
  note: "Those that members use. A grade’s strength can depend on thickness, so it may have several rows.",
  columns: [
    ...textColumns("Material"),
    ...["E", "G", "fy", "fu"].map((name) => roundedColumn(name, stress.unit)),
    roundedColumn("Unit weight", unitWeight.unit),
  ],
  rows: [
    ...new Map(
      Array.from(model.members.values(), ({ materialName, material: { E, G, fy, fu, unitWeight: weight } }) => [
        `${fy} ${materialName}`,
        {
          cells: [
            materialName,
            ...[E, G, fy, fu].map((value) => optional(value, stress)),
            optional(weight, unitWeight),
          ],
        },
      ]),
    ).values(),
  ],
});

function curveCells(curve: JointCurve, { rotationalStiffness, moment, rotation }: ModelGauges): Cell[] {
  if (curve.law === "multilinear") {
    const points = curve.points.map(([angle, value]) => `${moment.text(value)} at ${rotation.text(angle)}`);
    return [curve.law, null, null, points.join("; ")];
  }
  const shape = [
    "connection" in curve && curve.connection,
    "n" in curve && curve.n !== undefined && `n = ${formatInput(curve.n)}`,
    "psi" in curve && `ψ = ${curve.psi}`,
    "hardening" in curve && `hardening ${rotationalStiffness.text(curve.hardening)}`,
  ];
  return [
    curve.law,
    optional("stiffness" in curve ? curve.stiffness : undefined, rotationalStiffness),
    optional("resistance" in curve ? curve.resistance : undefined, moment),
    shape.filter(Boolean).join(", ") || null,
  ];
}

const joints = (model: Model, gauges: ModelGauges): Table => ({
  title: "Joints",
  note: "As typed. The Joints tab works out each curve.",
  columns: [
    ...textColumns("Joint", "Bending", "Law"),
    inputColumn("Stiffness", gauges.rotationalStiffness.unit),
    inputColumn("Resistance", gauges.moment.unit),
    ...textColumns("Shape"),
  ],
  rows: [...model.joints.values()].flatMap((joint) => {
    if ("parts" in joint) return [{ cells: [joint.id, null, `${joint.parts.type}, from its parts`, null, null, null] }];
    const { id, hogging, sagging } = joint;
    const curves =
      JSON.stringify(hogging) === JSON.stringify(sagging) ? { "both ways": hogging } : { hogging, sagging };
    return Object.entries(curves).map(([sense, curve]) => ({ cells: [id, sense, ...curveCells(curve, gauges)] }));
  }),
});

const combinations = (model: Model): Table => ({
  title: "Combinations",
  columns: textColumns("Combination", "Sum"),
  rows: Array.from(model.combinations, ([id, factors]) => ({ cells: [id, describeCombination(factors)] })),
});

export function modelTables(model: Model): Table[] {
  const gauges = modelGauges(model.units);
  const tables = [members, nodes, supports, diaphragms, wallPanels, joints, sections, materials, combinations].map(
    (make) => make(model, gauges),
  );
  return tables.filter((table, index) => table.rows.length > 0 || (index === 0 && model.joints.size === 0));
}
