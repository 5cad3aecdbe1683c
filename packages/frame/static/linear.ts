import { goesSlack } from "@fixity/model";
import type { Model, Restraints } from "@fixity/model";

const LINEAR = new Set(["rigid", "free", "spring", "fixity"]);
const areLinear = (restraints: Restraints) => restraints.every(({ kind }) => LINEAR.has(kind));

/** Whether first-order results may be added. A named joint is taken not to allow it, whatever its law. */
export const isLinear = ({ members, supports }: Model) =>
  [...supports.values()].every(areLinear) &&
  [...members.values()].every((member) => !goesSlack(member) && areLinear(member.start) && areLinear(member.end));
