import { COMPONENTS, diaphragmOf, formatList, fullLength, goesSlack, type Member, type Model } from "@fixity/model";
import { isRolled } from "@/packages/views/drawing/geometry";
import { isSame, type Selection } from "@/packages/views/drawing/selection";
import { modelGauges, type Gauge } from "@/packages/views/gauges";
import { formatInput } from "@/packages/views/numbers";
import type { Table } from "@/packages/views/table";
import { Facts, Hint, InspectorSection, type Fact } from "../_ui/facts";

import {
  axesOf,
  componentsOf,
  describeAction,
  describeAnalysis,
  describeArm,
  describeAxes,
  describeEnd,
  describeRestraint,
} from "@/packages/views/wording";

const given = (name: string, value: number | undefined, gauge: Gauge): Fact | false =>
  value !== undefined && [name, gauge.text(value)];

function MemberFacts({ model, member }: { model: Model; member: Member }) {
  const gauges = modelGauges(model.units);
  const { section, material } = member;
  return (
    <>
      <Facts
        title={`Member ${member.id}`}
        facts={[
          ["Length", gauges.length.text(fullLength(member))],
          ...(member.offsets ?? []).map((arm, end): Fact => [
            `Offset at ${end ? member.to : member.from}`,
            describeArm(arm, gauges),
          ]),
          [`Start, at ${member.from}`, describeEnd(member.start, gauges)],
          [`End, at ${member.to}`, describeEnd(member.end, gauges)],
          isRolled(model, member) && ["Bends about", "local z (rolled)"],
          goesSlack(member) && ["Acts in", describeAction(member) ?? ""],
        ]}
      />

      <Facts
        title={`Section ${member.sectionName}`}
        facts={[
          given("A", section.A, gauges.area),
          ...(["Iy", "Iz", "It"] as const).map((name) => given(name, section[name], gauges.inertia)),
        ]}
      />
      <Facts
        title={`Material ${member.materialName}`}
        facts={(["E", "G", "fy", "fu"] as const).map((name) => given(name, material[name], gauges.stress))}
      />
    </>
  );
}

function NodeFacts({ model, id }: { model: Model; id: string }) {
  const gauges = modelGauges(model.units);
  const position = model.nodes.get(id) ?? [];
  const support = model.supports.get(id);
  const [axes, diaphragm] = [model.supportAxes.get(id), diaphragmOf(model).get(id)];
  const meeting = [...model.members.values()].filter(({ from, to }) => from === id || to === id);
  return (
    <>
      <Facts
        title={`Node ${id}`}
        facts={[
          ...axesOf(model).map((axis): Fact => [
            "XYZ"[axis],
            `${formatInput(gauges.length.read(position[axis]))} ${gauges.length.unit}`,
          ]),
          ["Members", formatList(meeting.map((member) => member.id)) || "none"],
          diaphragm !== undefined && ["Diaphragm", diaphragm],
        ]}
      />
      {support && (
        <Facts
          title="Support"
          note={axes && `Skew: ${describeAxes(model, axes)}.`}
          facts={componentsOf(model).map((index) => [
            COMPONENTS[index],
            describeRestraint(support[index], index, gauges),
          ])}
        />
      )}
    </>
  );
}

function Overview({ model }: { model: Model }) {
  const counts = {
    Nodes: model.nodes,
    Members: model.members,
    Supports: model.supports,
    "Load cases": model.loadCases,
  };
  return (
    <>
      <Facts
        title={model.nodes.size === 0 ? "No frame" : model.plane ? "Plane frame" : "Space frame"}
        facts={[
          ["Units", `${model.units.force}, ${model.units.length}`],
          ...Object.entries(counts).map(([name, { size }]): Fact => [name, size.toLocaleString("en")]),
          ["Shear deformation", model.shearDeformation ? "included" : "left out"],
        ]}
        note={model.description}
      />
      <InspectorSection title="Analyses">
        {Array.from(model.analyses, ([id, analysis]) => (
          <p key={id}>
            {id}
            <span className="block text-xs text-muted">{describeAnalysis(analysis)}</span>
          </p>
        ))}
        {model.analyses.size === 0 && <p className="text-muted">None.</p>}
      </InspectorSection>
      <Hint>
        Click a member or a node to inspect it. {model.plane ? "Drag to pan" : "Drag to orbit, Shift-drag to pan"},
        scroll to zoom.
      </Hint>
    </>
  );
}

export function ModelInspector({
  model,
  selection,
  loads,
}: {
  model: Model;
  selection: Selection | null;
  loads: Table | null;
}) {
  if (!selection) return <Overview model={model} />;
  const member = selection.kind === "member" && model.members.get(selection.id);
  const own = loads?.rows.filter(({ target }) => isSame(target, selection)) ?? [];
  return (
    <>
      {member ? <MemberFacts {...{ model, member }} /> : <NodeFacts model={model} id={selection.id} />}
      {own.length > 0 && (
        <Facts
          title="Loads"
          note={loads?.note}
          facts={own.map(({ cells: [, kind, where, value] }) => [String(where ?? kind), value])}
        />
      )}
    </>
  );
}
