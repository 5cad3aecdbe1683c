import { FORCE_NAMES, isColumn } from "@fixity/frame";
import type { MemberFields } from "@fixity/frame";
import type { Member, Model, Warning } from "@fixity/model";
import { memberWarnings, NO_IMPERFECTIONS } from "../analyses/static-warnings";
import type { Response } from "./response";
import type { Responses } from "./responses";

function fieldsOf(member: Member, response: Response) {
  const diagrams = response.diagrams(member.id);
  const forces = Object.fromEntries(FORCE_NAMES.map((name) => [name, diagrams.force(name)])) as MemberFields["forces"];
  return { member, forces, displacement: response.shape(member.id) };
}

/** Each member is looked at under the combinations that govern it. */
export function combinedWarnings(
  model: Model,
  order: 1 | 2,
  responses: Responses,
  governing: [Member, Response][],
): Warning[] {
  const fields = governing.map(([member, response]) => fieldsOf(member, response));
  const hasColumns = governing.some(
    ([member, { noise }], index) => isColumn(member) && fields[index].forces.N.extremes().min < -1e3 * noise,
  );
  return [
    ...responses.warnings,
    ...memberWarnings(fields, order, model.plane),
    ...(hasColumns && responses.upright.length ? [NO_IMPERFECTIONS] : []),
  ];
}
