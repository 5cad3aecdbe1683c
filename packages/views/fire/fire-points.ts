import type { FireBucklingResult, FireStep, HeatedColumn } from "@fixity/engine";

type Step = Omit<FireStep, "members">;

interface State {
  factor: number;
  column: HeatedColumn | undefined;
}

/** One temperature: `asked` is the analysis as the model gives it, and one of the other two. */
export interface FirePoint {
  temperature: number;
  kE: number;
  asked: State;
  restrained: State | undefined;
  free: State | undefined;
}

/** The heated columns, those that most often govern first. */
export function heatedColumns({ steps }: FireBucklingResult): string[] {
  const weights = new Map<string, number>();
  for (const { columns, members } of steps) {
    for (const [id, { governs }] of Object.entries(columns)) {
      weights.set(id, (weights.get(id) ?? 0) + Number(governs) + (members[id]?.share ?? 0));
    }
  }
  return [...weights].sort(([, a], [, b]) => b - a).map(([id]) => id);
}

export function firePoints(result: FireBucklingResult, columnId: string | undefined): FirePoint[] {
  const stateOf = ({ factor, columns }: Step): State => ({
    factor,
    column: columnId === undefined ? undefined : columns[columnId],
  });
  const points = result.steps.map((step) => {
    const twin = result.comparison.steps.find(({ temperature }) => temperature === step.temperature);
    const [asked, other] = [stateOf(step), twin && stateOf(twin)];
    const [restrained, free] = result.thermalForces ? [asked, other] : [other, asked];
    return { temperature: step.temperature, kE: step.kE, asked, restrained, free };
  });
  return points.sort((a, b) => a.temperature - b.temperature);
}

/** Between an unsafe temperature and a safe one nothing was computed, so that stretch counts as unsafe too. */
export function unsafeRanges(points: FirePoint[]): [number, number][] {
  const ranges: [number, number][] = [];
  points.forEach(({ temperature, asked }, index) => {
    if (!asked.column?.ruleUnsafe) return;
    const [from, to] = [points[index - 1], points[index + 1]].map((point) => point?.temperature ?? temperature);
    const last = ranges.at(-1);
    if (last && last[1] >= from) last[1] = to;
    else ranges.push([from, to]);
  });
  return ranges;
}
