import type { MemberResult, StaticResult } from "@fixity/engine";
import { ACTIONS, COMPONENTS, formatNumber, type Analysis, type Model } from "@fixity/model";
import dynamic from "next/dynamic";
import { openAt } from "@/packages/views/drawing/layers/idle";
import { isSame } from "@/packages/views/drawing/selection";
import type { Gauge, ResultGauges } from "@/packages/views/gauges";
import { axesOf, componentsOf, describeCombination } from "@/packages/views/wording";
import type { Selecting } from "../../_tables/data-table";
import { Facts, type Fact } from "../../_ui/facts";
import { MemberDiagrams } from "./member-diagrams";
import { forcesOf, gaugeOf, movementGauge, reactionGauge } from "@/packages/views/static/quantities";

const WorkingPoint = dynamic(() => import("./working-point").then((module) => module.WorkingPoint));

interface Props extends Selecting {
  model: Model;
  result: StaticResult;
  asked: Analysis | undefined;
  gauges: ResultGauges;
}

function NodeMovements({ model, result, gauges, id }: Props & { id: string }) {
  const [shown, open] = [componentsOf(model), openAt(result, id)];
  return (
    <>
      <Facts
        title={`Node ${id}`}
        facts={shown.map((i) => [COMPONENTS[i], movementGauge(i, gauges).text(result.nodes[id][COMPONENTS[i]])])}
      />
      {Object.hasOwn(result.reactions, id) && (
        <Facts
          title="Reaction"
          note={open && `Under this load: ${open}.`}
          facts={shown.map((i) => [ACTIONS[i], reactionGauge(i, gauges).text(result.reactions[id][ACTIONS[i]])])}
        />
      )}
    </>
  );
}

function Overview({ model, result, asked, gauges, onSelect }: Props) {
  const members = Object.entries(result.members);
  const stages = asked?.type === "static" ? asked.after : [];
  const factors = model.combinations.get(result.load);

  function peak(name: string, gauge: Gauge, valuesOf: (member: MemberResult) => number[]): Fact {
    let [id, value] = ["", 0];
    for (const [candidate, member] of members) {
      for (const found of valuesOf(member)) if (Math.abs(found) > Math.abs(value)) [id, value] = [candidate, found];
    }
    if (gauge.read(value) === 0) return [name, gauge.text(0)];
    const place = (
      <>
        {name} in{" "}
        <button type="button" className="link" onClick={() => onSelect({ kind: "member", id })}>
          {id}
        </button>
      </>
    );
    return [place, gauge.text(value)];
  }

  const total = (axis: number) =>
    Object.values(result.reactions).reduce((sum, reaction) => sum + reaction[ACTIONS[axis]], 0);
  return (
    <>
      <Facts
        title="Static analysis"
        facts={[
          stages.length > 0 && ["Carried first", stages.join(", then ")],
          ["Load", result.load],
          ["Order", result.order === 1 ? "first" : "second, P-Δ and P-δ"],
          ["Sway imperfection", result.sway ? `1/${formatNumber(1 / Math.abs(result.sway), 3)}` : "none"],
        ]}
        note={factors && `${result.load} = ${describeCombination(factors)}`}
      />
      <Facts
        title="Greatest values"
        note="Deflection is measured from a member’s displaced chord."
        facts={[
          ...forcesOf(model).map((force) =>
            peak(force, gaugeOf(force, gauges), ({ max, min }) => [max[force], min[force]]),
          ),
          peak("Deflection", gauges.movement, ({ deflection }) => [deflection]),
        ]}
      />
      <Facts
        title="Sum of reactions"
        facts={axesOf(model).map((axis) => [ACTIONS[axis], gauges.force.text(total(axis))])}
      />
    </>
  );
}

function Selected(props: Props) {
  const { model, result, selection, gauges } = props;
  const member = selection?.kind === "member" && model.members.get(selection.id);
  if (member && Object.hasOwn(result.members, member.id))
    return <MemberDiagrams {...{ model, member, gauges }} forces={result.members[member.id]} />;
  if (selection?.kind === "node" && Object.hasOwn(result.nodes, selection.id))
    return <NodeMovements {...props} id={selection.id} />;
  return <Overview {...props} />;
}

export function StaticInspector(props: Props) {
  const { result, selection, gauges } = props;
  const uses = result.joints.filter(({ place }) =>
    isSame(selection, "node" in place ? { kind: "node", id: place.node } : { kind: "member", id: place.member }),
  );
  return (
    <>
      <Selected {...props} />
      {uses.map((use, index) => (
        <WorkingPoint key={index} {...{ use, result, gauges }} />
      ))}
    </>
  );
}
