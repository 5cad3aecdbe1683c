/** From its node inwards, a member has a rigid arm, its joint's springs, a spring that goes slack or warms, and its elements. */
import { add, cross, FIXED, FREE, IN_PLANE, isPlainTie, lookUp, memberAxes, norm, pointAlong } from "@fixity/model";
import { scale, toGlobal, type Load, type Member, type Restraints } from "@fixity/model";
import { meshOf, type Element } from "./mesh";
import type { Script, Springs } from "./script";
import { elastic, inertiasOf, materialOf, oneWay, stiffBeside, stiffIn } from "./springs";
import { command, tclText } from "./tcl";

type Stages = readonly (readonly Load[])[];

function restraintsOf(member: Member, plane: boolean): Restraints[] {
  const isTie = isPlainTie(member, plane);
  const [start, end] = [member.start, member.end].map((own) =>
    isTie ? [own[0], FIXED[1], FIXED[2], FREE, FREE, FREE] : own,
  );
  // A member that passes no torque must still be kept from spinning.
  return [start, start[3].kind === "free" && end[3].kind === "free" ? end.with(3, FIXED[3]) : end];
}

function writeArm(script: Script, member: Member, node: number, end: number): number {
  const arm = toGlobal(member.axes, member.offsets?.[end] ?? [0, 0, 0]);
  if (norm(arm) < 1e-9) return node;
  const tip = script.node(pointAlong(script.model, member, end * member.length));
  const { sliding, turning } = stiffBeside(member);
  const stiff = { sliding, turning: turning + sliding * norm(arm) ** 2 };
  const materials = IN_PLANE.map((_, index) => elastic(script, index, stiffIn(stiff, index)));
  const tipping = script.order === 2 ? ["-pDelta", 0.5, 0.5, 0.5, 0.5] : [];
  const directions = ["-dir", 1, 2, 3, 4, 5, 6];
  script.element("twoNodeLink", node, tip, "-mat", materials, directions, tipping, "-orient", memberAxes(arm, 0)[1]);
  return tip;
}

const freeStrain = ({ material: { alpha = NaN } }: Member, loads: readonly Load[], key: "temperature" | "gradient") =>
  loads.reduce((sum, load) => (load.kind === "warming" ? sum + alpha * load[key] : sum), 0);

/** The end that goes slack first: the one that the member's own axial load leaves least tight. */
function slackEnd(member: Member, loads: readonly Load[]): number {
  const pull = loads.reduce((sum, load) => {
    if (load.kind === "distributed") return sum + ((load.q[0][0] + load.q[1][0]) / 2) * (load.to - load.from);
    return load.kind === "point" ? sum + load.force[0] : sum;
  }, 0);
  return pull > 0 === member.tensionOnly ? 1 : 0;
}

/** Gives the node that the elements start or end at. */
function writeEnd(script: Script, member: Member, end: number, outer: number, stages: Stages): number {
  const { model } = script;
  const stiff = stiffBeside(member);
  const springsOf = (restraints: Restraints) => restraints.map((own, at) => materialOf(script, own, at, stiff, member));
  let node = writeArm(script, member, outer, end);
  const linkInwards = (springs: Springs) => {
    const [before, inner] = [node, script.node(pointAlong(model, member, end * member.length))];
    script.link(end ? inner : before, end ? before : inner, springs, member.axes);
    node = inner;
    return before;
  };

  const restraints = restraintsOf(member, model.plane)[end];
  if (restraints.some(({ kind }) => kind !== "rigid")) linkInwards(springsOf(restraints));
  if ((member.tensionOnly || member.compressionOnly) && end === slackEnd(member, stages[stages.length - 1])) {
    const bears = member.tensionOnly ? "tension" : "compression";
    linkInwards(springsOf(FIXED).with(0, oneWay(script, 0, bears, stiff.sliding, stiff.sliding)));
  }
  const strains = stages.map((loads) => freeStrain(member, loads, "temperature"));
  if (end === 0 && strains.some(Boolean)) {
    // Prising a stiff spring open lengthens the member, and leaves its elements their true axial force.
    const before = linkInwards(springsOf(FIXED));
    strains.forEach((strain, stage) => {
      const force = scale(member.axes[0], stiff.sliding * strain * member.length);
      script.load(stage, node, force);
      script.load(stage, before, scale(force, -1));
    });
  }
  return node;
}

function writeElements(script: Script, member: Member, nodes: number[]): number[] {
  const { model, metre, newton, order } = script;
  const { E = NaN, G = E / 2.6 } = member.material;
  const { A = NaN, Avy = A, Avz = A } = member.section;
  const { Iy, Iz, It } = inertiasOf(member);
  const moduli = [E, G].map((modulus) => (modulus * newton) / metre ** 2);
  const inertias = [It, Iy, Iz].map((inertia) => inertia * metre ** 4);
  const [area, ...shearAreas] = [A, Avy, Avz].map((own) => own * metre ** 2);
  const axes = script.define("geomTransf", order === 2 ? "PDelta" : "Linear", member.axes[2]);
  if (!model.shearDeformation)
    return nodes
      .slice(1)
      .map((to, index) => script.element("elasticBeamColumn", nodes[index], to, area, moduli, inertias, axes));
  const [torsion, aboutY, aboutZ] = inertias;
  const shares = shearAreas.map((own) => own / area);
  const section = script.define("section", "Elastic", moduli[0], area, aboutZ, aboutY, moduli[1], torsion, shares);
  return nodes.slice(1).map((to, index) => script.element("forceBeamColumn", nodes[index], to, 3, section, axes));
}

/** Gives the moment that stands for the last stage's temperature gradient. */
function writeLoads(script: Script, member: Member, stages: Stages, mesh: Element[], nodes: number[], tags: number[]) {
  const cuts = [0, ...mesh.map(({ to }) => to)];
  const bending = (member.material.E ?? NaN) * inertiasOf(member).Iy;
  const moments = stages.map((loads, stage) => {
    mesh.forEach(({ q }, index) => {
      const [x, y, z] = scale(q[stage], script.newton / script.metre);
      if (x || y || z) script.patterns[stage].push(command("eleLoad -ele", tags[index], "-type -beamUniform", y, z, x));
    });
    for (const load of loads.filter((own) => own.kind === "point")) {
      const gaps = cuts.map((cut) => Math.abs(cut - load.at));
      const nearest = gaps.indexOf(Math.min(...gaps));
      if (gaps[nearest] > 1e-9 * member.length && nearest % mesh.length === 0)
        script.notes.approximated(
          "Point loads within a hair of a member's end stand on it, outside its end forces",
          member.id,
        );
      const moment = add(load.moment, cross([load.at - cuts[nearest], 0, 0], load.force));
      script.load(stage, nodes[nearest], toGlobal(member.axes, load.force), toGlobal(member.axes, moment));
    }
    const moment = bending * freeStrain(member, loads, "gradient");
    script.load(stage, nodes[0], [0, 0, 0], scale(member.axes[1], moment));
    script.load(stage, nodes[mesh.length], [0, 0, 0], scale(member.axes[1], -moment));
    return moment;
  });
  return moments[moments.length - 1] * script.newton * script.metre;
}

export function writeMember(script: Script, member: Member, tags: ReadonlyMap<string, number>, stages: Stages): void {
  const { model, order } = script;
  script.heading(`Member ${tclText(member.id)}: ${tclText(member.sectionName)} in ${tclText(member.materialName)}`);
  const mesh = meshOf(member.length, stages, order === 2 && !isPlainTie(member, model.plane));
  const [first, last] = [member.from, member.to].map((id, end) =>
    writeEnd(script, member, end, lookUp(tags, id), stages),
  );
  const nodes = [first, ...mesh.slice(1).map(({ from }) => script.node(pointAlong(model, member, from))), last];
  const elements = writeElements(script, member, nodes);
  const ofGradient = writeLoads(script, member, stages, mesh, nodes, elements);
  script.add("lappend members", tclText(member.id), elements[0], elements[elements.length - 1], ofGradient);
}
