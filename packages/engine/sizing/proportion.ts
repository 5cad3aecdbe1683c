/** From any start to a design that passes: each group takes the lightest section for its forces, which then move. */
import type { Units } from "@fixity/model";
import { guessesFor } from "./guess";
import { keyOf, leastBy } from "./space";
import type { Design, Space } from "./space";
import type { Trial, Trials } from "./trials";

const MOST_ROUNDS = 12;
/** Growing stops after this many steps that bring the worst check no nearer. */
const PATIENCE = 4;

/** No section helps against these. */
const isHopeless = ({ obstacle }: Trial) =>
  ["mechanism", "not-applicable", "no yield strength"].includes(obstacle?.check ?? "");

/** With `onlyUp`, groups that pass stay as they are. `barred` gathers the candidates that could not be checked. */
function resized(
  space: Space,
  { design, result }: Trial,
  units: Units,
  barred: Set<string>,
  onlyUp: boolean,
): number[] {
  return space.groups.map((group, place) => {
    const now = design.sections[place];
    if (!result) return now;
    const outcomes = group.members.map(({ id }) => result.members[id]);
    const isUnchecked = outcomes.some(({ outcome }) => outcome === "not checked");
    if (isUnchecked) barred.add(`${place} ${now}`);
    const guesses = guessesFor(group, now, result, units);
    const fails = outcomes.some(({ outcome }) => outcome === "fails") || guesses[now] > 1;
    if (onlyUp && !fails && !isUnchecked) return now;
    const open = [...guesses.keys()].filter(
      (own) => !barred.has(`${place} ${own}`) && (onlyUp || isUnchecked ? own > now : own !== now || !fails),
    );
    return open.find((own) => guesses[own] <= 1) ?? leastBy([now, ...open], (own) => guesses[own]) ?? now;
  });
}

/** For what is no one member's fault, such as drift or a frame that falls: everything stiffer. */
function stiffened(space: Space, { design, excess }: Trial): Design | number {
  const by = Math.min(1.8, Math.max(1.1, excess));
  const sections = space.groups.map(({ candidates }, place) => {
    const now = design.sections[place];
    const stiffnessOf = (own: number) => candidates[own].section.Iy ?? candidates[own].section.A ?? 0;
    const heavier = [...candidates.keys()].slice(now);
    return (
      heavier.find((own) => stiffnessOf(own) >= by * stiffnessOf(now)) ??
      leastBy(heavier, (own) => -stiffnessOf(own)) ??
      now
    );
  });
  const fitted = space.fit(sections, design.joints);
  if (typeof fitted === "number") return fitted;
  const joints = fitted.joints.map((now, place) => {
    const stronger = space
      .optionsAt(place, fitted.sections)
      .filter((own) => own.resistance > 1.1 * now.resistance && own.stiffness > now.stiffness);
    return stronger.find(({ isDuctile }) => isDuctile) ?? stronger.at(0) ?? now;
  });
  return { ...fitted, joints };
}

/** Only ever upward, so it ends. It gives the first design that passes, or else the one that came nearest. */
export function strengthen(trials: Trials, start: Trial, units: Units): Trial {
  const { space } = trials;
  const [barred, seen] = [new Set<string>(), new Set([keyOf(start.design)])];
  let [trial, nearest, idle] = [start, start, 0];
  while (trial.obstacle && !isHopeless(trial) && idle < PATIENCE) {
    const own = space.fit(resized(space, trial, units, barred, true), trial.design.joints);
    const isNew = (design: Design | number | undefined): design is Design =>
      typeof design === "object" && !seen.has(keyOf(design));
    const next = [own, trials.withBetterJoints(trial)].find(isNew) ?? stiffened(space, trial);
    if (!isNew(next)) break;
    trial = trials.mended(next);
    seen.add(keyOf(next)).add(keyOf(trial.design));
    idle = !nearest.result || trial.excess < 0.995 * nearest.excess ? 0 : idle + 1;
    if (!trial.obstacle || trial.excess <= nearest.excess) nearest = trial;
  }
  return nearest;
}

/** Analyses again until nothing changes, or until a design comes round a second time. */
export function proportion(trials: Trials, start: Design, units: Units): Trial {
  const { space } = trials;
  const barred = new Set<string>();
  let trial = trials.exactly(start);
  if (!trial.result) trial = strengthen(trials, trial, units);
  const tried = [trial];
  while (trial.result && !isHopeless(trial) && tried.length < MOST_ROUNDS) {
    const next = space.fit(resized(space, trial, units, barred, false));
    if (typeof next === "number" || tried.some(({ design }) => keyOf(design) === keyOf(next))) break;
    tried.push((trial = trials.exactly(next)));
  }
  const last = tried.findLast(({ result }) => result) ?? trial;
  tried.push(strengthen(trials, last, units));
  const passing = tried.filter(({ obstacle }) => !obstacle);
  return leastBy(passing, ({ objective }) => objective) ?? leastBy(tried.toReversed(), ({ excess }) => excess) ?? trial;
}
