/**
 * From a design that passes to a better one nearby. Single steps are tried, their effects on each check are multiplied
 * to foresee what several would do together, and the most promising of those are then tried in earnest.
 */
import type { Units } from "@fixity/model";
import { sumOf } from "./cost";
import { guessesFor } from "./guess";
import type { JointOption } from "./joint-options";
import { keyOf, leastBy } from "./space";
import type { Design } from "./space";
import type { Trial, Trials } from "./trials";

/** A step down that would leave a check past this is not mended by a step up elsewhere. */
const WITHIN_REACH = 1.4;
/** What is foreseen is rough, so a little over 1 is still worth a trial. */
const PROMISING = 1.03;
/** The ratio of two sections' second moments. */
const STRIDE = 2.1;
const MOST_BLENDS_TRIED = 5;
const MOST_BLENDS_KEPT = 300;

/** A design that differs from the present one in one group, with whatever that brings about in the joints. */
interface Step {
  variable: number;
  design: Design;
}

function sectionSteps({ space }: Trials, { design, result }: Trial, units: Units, way: "down" | "up"): Step[] {
  return space.groups.flatMap((group, variable) => {
    const now = design.sections[variable];
    const guesses = result ? guessesFor(group, now, result, units) : [];
    const saves = (own: number) => space.sectionValue(variable, own) < space.sectionValue(variable, now);
    const others = [...guesses.keys()].filter((own) => own !== now);
    const cheaper = others.filter((own) => saves(own) && guesses[own] <= WITHIN_REACH);
    const Iy = (own: number) => group.candidates[own].section.Iy ?? Infinity;
    const A = (own: number) => group.candidates[own].section.A ?? 1;
    const stiffer = others.filter((own) => !saves(own) && Iy(own) >= Iy(now) && guesses[own] <= 1);
    const strongEnough = cheaper.filter((own) => guesses[own] <= 1);
    // Against drift one group's stiffness can stand in for another's, but only by a long stride in both.
    const chosen =
      way === "down"
        ? [
            ...cheaper.toSorted((a, b) => guesses[a] - guesses[b]).slice(0, 2),
            ...strongEnough.slice(0, 1),
            ...strongEnough.filter((own) => Iy(own) >= Iy(now) / STRIDE).slice(0, 1),
          ]
        : [
            ...stiffer.slice(0, 2),
            ...stiffer
              .filter((own) => Iy(own) <= STRIDE * Iy(now))
              .toSorted((a, b) => Iy(b) / A(b) - Iy(a) / A(a))
              .slice(0, 1),
          ];
    return [...new Set(chosen)].flatMap((own) => {
      const fitted = space.fit(design.sections.with(variable, own), design.joints);
      return typeof fitted === "number" ? [] : { variable, design: fitted };
    });
  });
}

function jointSteps({ space }: Trials, { design }: Trial, way: "down" | "up"): Step[] {
  return design.joints.flatMap((now, place) => {
    const all = space.optionsAt(place, design.sections);
    const cheaper = all.filter(({ bill }) => space.valueOf(bill) < space.valueOf(now.bill));
    const dearer = all.slice(cheaper.length);
    const best = (figure: "stiffness" | "resistance" | "shear", among = cheaper) =>
      leastBy(among, (own) => -own[figure]);
    const beyond = (by: number) => (own: JointOption) =>
      own.stiffness > by * now.stiffness || own.resistance > by * now.resistance;
    const ductile = (among: JointOption[]) => among.filter(({ isDuctile }) => isDuctile);
    const chosen =
      way === "up"
        ? [dearer.find(beyond(1.15)), ductile(dearer).find(beyond(1.15)), dearer.find(beyond(1.7))]
        : now.resistance
          ? [
              cheaper.at(0),
              ductile(cheaper).at(0),
              best("stiffness"),
              best("resistance"),
              best("resistance", ductile(cheaper)),
            ]
          : [cheaper.at(0), best("shear")];
    return [...new Set(chosen)].flatMap((own) =>
      own
        ? { variable: space.groups.length + place, design: { ...design, joints: design.joints.with(place, own) } }
        : [],
    );
  });
}

type Probe = Step & { trial: Trial };

/** Sets of steps that are foreseen to pass for less than `ceiling`, the best first. */
function blendsOf(centre: Trial, probes: Probe[], ceiling: number): Probe[][] {
  const usable = probes.filter(({ trial }) => trial.result && (!trial.obstacle || trial.usage.some((own) => own > 1)));
  const worst = (usage: number[]) => usage.reduce((a, b) => Math.max(a, b), 0);
  let blends = [{ steps: [] as Probe[], objective: centre.objective, usage: centre.usage, excess: centre.excess }];
  for (const variable of new Set(usable.map((probe) => probe.variable))) {
    const own = usable.filter((probe) => probe.variable === variable);
    const longer = blends.flatMap((blend) =>
      own.map((probe) => {
        const usage = blend.usage.map(
          (value, k) => (centre.usage[k] > 1e-3 ? value / centre.usage[k] : 1) * probe.trial.usage[k],
        );
        const objective = blend.objective + probe.trial.objective - centre.objective;
        return { steps: [...blend.steps, probe], objective, usage, excess: worst(usage) };
      }),
    );
    const merit = ({ objective, excess }: (typeof blends)[number]) => objective * Math.max(1, excess);
    blends = [...blends, ...longer].sort((a, b) => merit(a) - merit(b)).slice(0, MOST_BLENDS_KEPT);
  }
  const hopeful = blends.filter((own) => own.steps.length > 1 && own.objective < ceiling && own.excess <= PROMISING);
  hopeful.sort((a, b) => a.objective - b.objective);
  // The best are those that only just pass, so some that are foreseen to pass outright come after them.
  const sure = hopeful.filter(({ excess }) => excess <= 1).slice(0, MOST_BLENDS_TRIED - 2);
  return [...new Set([...hopeful.slice(0, 2), ...sure])].map(({ steps }) => steps);
}

function blended({ space }: Trials, { design }: Trial, steps: Probe[]): Design | number {
  const ofGroups = new Map(steps.map(({ variable, trial }) => [variable, trial.design]));
  const sections = design.sections.map((now, place) => ofGroups.get(place)?.sections[place] ?? now);
  const joints = design.joints.map(
    (now, place) =>
      ofGroups.get(sections.length + place)?.joints[place] ??
      steps.map(({ trial }) => trial.design.joints[place]).find(({ layout }) => layout !== now.layout) ??
      now,
  );
  return space.fit(sections, joints);
}

function betterThan(trials: Trials, centre: Trial, units: Units): Trial {
  const { space } = trials;
  const probes: Probe[] = [];
  let best = centre;
  const consider = (trial: Trial) => {
    if (!trial.obstacle && trial.objective < best.objective) best = trial;
    return trial;
  };
  const explore = (steps: Step[]) => {
    for (const step of steps) {
      if (trials.isSpent || keyOf(step.design) === keyOf(centre.design)) continue;
      const isJoint = step.variable >= space.groups.length;
      probes.push({ ...step, trial: consider(isJoint ? trials.exactly(step.design) : trials.mended(step.design)) });
    }
    for (const blend of blendsOf(centre, probes, best.objective)) {
      const design = blended(trials, centre, blend);
      if (!trials.isSpent && typeof design !== "number" && space.objective(design) < best.objective)
        consider(trials.mended(design));
    }
  };

  explore([...sectionSteps(trials, centre, units, "down"), ...jointSteps(trials, centre, "down")]);
  if (best !== centre) return best;
  // Something stiffer may let something else be lighter; or a stronger column may need a cheaper joint.
  const savings = new Map<number, number>();
  for (const { variable, trial } of probes)
    if (trial.excess <= WITHIN_REACH)
      savings.set(variable, Math.max(savings.get(variable) ?? 0, centre.objective - trial.objective));
  const isAffordable = ({ variable, design }: Step) =>
    space.objective(design) - centre.objective < sumOf([...savings.values()]) - (savings.get(variable) ?? 0);
  const ups = sectionSteps(trials, centre, units, "up");
  const withCheapestJoints = ups.flatMap(({ variable, design }) => {
    const joints = design.joints.map((_, place) => space.optionsAt(place, design.sections)[0]);
    const isRigid = (place: number) => space.joints[place].wanted === "rigid";
    const eased = { ...design, joints: design.joints.map((now, place) => (isRigid(place) ? joints[place] : now)) };
    return space.objective(eased) < centre.objective ? { variable, design: eased } : [];
  });
  explore([...withCheapestJoints, ...[...ups, ...jointSteps(trials, centre, "up")].filter(isAffordable)]);
  return best;
}

/** Each round lowers the objective, so it ends. */
export function improve(trials: Trials, start: Trial, units: Units): Trial {
  for (let centre = start; ;) {
    const better = betterThan(trials, centre, units);
    if (better === centre) return centre;
    centre = better;
  }
}
