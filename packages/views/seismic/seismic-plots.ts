import type { SpectrumResult, StoreyResult } from "@fixity/engine";
import type { Gauge } from "../gauges";

/** A mode with less of the mass is marked, but not numbered: such modes crowd together. */
const NOTABLE = 0.05;

/** Modes that are nearer than this part of the axis share a label. */
const CROWDED = 0.05;

/** The spectrum, with each mode's place on it. */
export function spectrumPlot({ spectrum, modes, accelerations, excitations }: SpectrumResult) {
  // A table may run on far past any period of the frame.
  const last = spectrum.findIndex(([period]) => period >= Math.max(3, 1.2 * modes[0].period));
  const points = last < 0 ? spectrum : spectrum.slice(0, last + 1);
  const near = CROWDED * points[points.length - 1][0];
  const groups: number[][] = [];
  modes.forEach(({ period, massShare }, mode) => {
    if (!excitations.some(({ direction }) => massShare[direction] > NOTABLE)) return;
    const group = groups.find((own) => modes[own[own.length - 1]].period - period < near);
    // Later modes lie to the left.
    if (group) group.unshift(mode);
    else groups.push([mode]);
  });
  const marks = modes.map(({ period }, mode): [number, number, string?] => {
    const group = groups.find(([first]) => first === mode);
    return [period, accelerations[mode], group?.map((own) => own + 1).join(", ")];
  });
  return { points, marks };
}

/** A value that is level over each storey, against the height. */
export const storeySteps = (
  storeys: StoreyResult[],
  direction: string,
  valueOf: (storey: StoreyResult) => number,
  length: Gauge,
) =>
  storeys
    .filter((storey) => storey.direction === direction)
    .flatMap((storey) => [storey.bottom, storey.top].map((z): [number, number] => [valueOf(storey), length.read(z)]));
