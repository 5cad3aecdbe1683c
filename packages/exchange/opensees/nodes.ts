/** Nodes, with the supports and diaphragms that hold them. */
import { diaphragmOf, GLOBAL_AXES, IN_PLANE, lookUp, supportAxesAt, toGlobal } from "@fixity/model";
import type { Load, Model, Vector } from "@fixity/model";
import type { Script } from "./script";
import { elastic, materialOf, SLIGHT, STIFF, stiffBeside, type Stiff } from "./springs";
import { command, tclText } from "./tcl";

type Stages = readonly (readonly Load[])[];

/** As stiff as for the stiffest member at each node, or in the whole frame where none meets it. */
function stiffAtNodes({ members }: Model): (node: string) => Stiff {
  const byNode = new Map<string | undefined, Stiff>();
  for (const member of members.values())
    for (const node of [member.from, member.to, undefined]) {
      const [own, most] = [stiffBeside(member), byNode.get(node)];
      byNode.set(node, {
        sliding: Math.max(own.sliding, most?.sliding ?? 0),
        turning: Math.max(own.turning, most?.turning ?? 0),
      });
    }
  return (node) => byNode.get(node) ?? lookUp(byNode, undefined);
}

/** For each of a support's six global directions, where it stands at each stage. */
function movementsOf(script: Script, node: string, stages: Stages): number[][] {
  const axes = supportAxesAt(script.model, node);
  const byStage = stages.map((loads) => {
    const sum = (index: number) =>
      loads.reduce((total, load) => (load.kind === "imposed" ? total + load.values[index] : total), 0);
    const shift = toGlobal(axes, [sum(0), sum(1), sum(2)]).map((metres) => metres * script.metre);
    return [...shift, ...toGlobal(axes, [sum(3), sum(4), sum(5)])];
  });
  return IN_PLANE.map((_, index) => byStage.map((values) => values[index]));
}

/** A direction that moves is not fixed as well, but follows a pattern of its own. */
function heldNode(script: Script, point: Vector, held: boolean[], movements: number[][]): number {
  const moves = movements.map((values) => values.some(Boolean));
  const tag = script.node(
    point,
    held.map((isHeld, index) => isHeld && !moves[index]),
  );
  movements.forEach((values, index) => {
    if (moves[index])
      script.add(
        "stagePattern",
        script.next("pattern"),
        `{${command(values)}}`,
        `{${command("sp", tag, index + 1, 1)}}`,
      );
  });
  return tag;
}

function writeDiaphragms(script: Script, tags: ReadonlyMap<string, number>): void {
  const { model } = script;
  for (const [id, { nodes, level }] of model.diaphragms) {
    script.heading(`Diaphragm ${tclText(id)}`);
    const held = nodes.map((node) => lookUp(tags, node));
    if (model.plane) for (const tag of held.slice(1)) script.add("equalDOF", held[0], tag, 1);
    else {
      const [x, y] = lookUp(model.nodes, nodes[0]);
      script.add("rigidDiaphragm 3", script.node([x, y, level], [false, false, true, true, true, false]), held);
    }
  }
}

/** `idle` holds the nodes that can turn with nothing straining, as in a truss. Gives each node's tag. */
export function writeNodes(script: Script, loadsAt: (node: string) => Stages, idle: ReadonlySet<string>) {
  const { model } = script;
  const [floors, stiffAt] = [diaphragmOf(model), stiffAtNodes(model)];
  const joined = new Set([...model.members.values()].flatMap(({ from, to }) => [from, to]));
  const all = IN_PLANE.map(() => true);
  const tags = new Map<string, number>();
  for (const [id, given] of model.nodes) {
    const floor = floors.get(id);
    // OpenSees drops a node that is not exactly level with its diaphragm.
    const point: Vector = floor === undefined ? given : [given[0], given[1], lookUp(model.diaphragms, floor).level];
    const support = model.supports.get(id);
    const stages = loadsAt(id);
    const movements = movementsOf(script, id, stages);
    const isPlain =
      floor === undefined &&
      !model.supportAxes.has(id) &&
      support?.every(({ kind }) => kind === "rigid" || kind === "free");
    const isBare = !joined.has(id) && !support;
    const tag =
      support && isPlain
        ? heldNode(
            script,
            point,
            support.map(({ kind }) => kind === "rigid" || !joined.has(id)),
            movements,
          )
        : script.node(point, isBare ? [!floor, !floor, true, true, true, !floor] : []);
    tags.set(id, tag);
    script.add("lappend nodes", tclText(id), tag);
    if (support) {
      const ground = isPlain ? tag : heldNode(script, point, all, movements);
      const springs = isPlain ? [] : support.map((own, index) => materialOf(script, own, index, stiffAt(id)));
      script.link(ground, tag, springs, supportAxesAt(model, id));
      script.add("lappend supports", tclText(id), ground);
    }
    if (idle.has(id) && !isBare) {
      const weak = elastic(script, 3, (SLIGHT * stiffAt(id).turning) / STIFF);
      script.link(script.node(point, all), tag, [undefined, undefined, undefined, weak, weak, weak], GLOBAL_AXES);
    }
    stages.forEach((loads, stage) => {
      for (const {
        values: [fx, fy, fz, mx, my, mz],
      } of loads.filter((load) => load.kind === "nodal"))
        script.load(stage, tag, [fx, fy, fz], [mx, my, mz]);
    });
  }
  writeDiaphragms(script, tags);
  return tags;
}
