import { AnalysisFailure } from "@fixity/frame";
import { formatList } from "@fixity/model";
import type { Units } from "@fixity/model";
import type { Obstacle } from "../sizing-result";
import { improve } from "./improve";
import { obstacleIn } from "./judge";
import type { Checked } from "./judge";
import { proportion, strengthen } from "./proportion";
import type { Design, Space } from "./space";
import type { Trial, Trials } from "./trials";

export type Found = { design: Design; checked: Checked } | { obstacle: Obstacle };

const MOST_CONFIRMATIONS = 20;

function misfit({ joints }: Space, place: number): Obstacle {
  const { ends, wanted } = joints[place];
  const [beams, columns] = [ends.map(({ beam }) => beam.id), ends.map(({ column }) => column.id)].map((ids) =>
    formatList([...new Set(ids)], 2),
  );
  const message = `No standard ${wanted} joint fits between ${beams} and ${columns}, with any section that they may have.`;
  return { check: "joint fit", message };
}

function nearest({ groups, joints }: Space, { design, obstacle = { check: "", message: "" } }: Trial): Obstacle {
  if (obstacle.check === "mechanism" && joints.some(({ wanted }) => wanted === "pinned"))
    return {
      ...obstacle,
      message: "With pinned joints the frame is a mechanism: it needs bracing, or joints that carry moment.",
    };
  const sections = groups.map(
    ({ name, candidates }, place) => `${candidates[design.sections[place]].name} for ${name}`,
  );
  const isOfSections = !["mechanism", "not-applicable"].includes(obstacle.check);
  return isOfSections
    ? { ...obstacle, message: `${obstacle.message} That is with ${formatList(sections, 4)}.` }
    : obstacle;
}

/** A design that has passed every combination afresh, or what stands in the way of the one that came nearest. */
export function search(trials: Trials, sections: number[], units: Units): Found {
  const { space } = trials;
  const start = space.fit(sections);
  if (typeof start === "number") return { obstacle: misfit(space, start) };
  let trial = proportion(trials, start, units);
  for (let round = 1; !trial.obstacle; round++) {
    const { trial: confirmed, finding } = trials.confirm(improve(trials, trial, units));
    if (!confirmed.obstacle && !(finding instanceof AnalysisFailure))
      return { design: confirmed.design, checked: finding };
    if (round === MOST_CONFIRMATIONS) return { obstacle: obstacleIn(finding) };
    trial = strengthen(trials, confirmed, units);
  }
  return { obstacle: nearest(space, trial) };
}
