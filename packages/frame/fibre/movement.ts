/** How far a frame has moved, in measures that do not depend on its size. */
import type { FibreFrame } from "./frame";
import type { FibreMember } from "./member";

export interface Movement {
  /** The greatest turn of any section, in radians, or twice the greatest mean strain of a member. */
  anywhere: number;
  /** The same, for the lines between members' ends alone. */
  ofChords: number;
}

function movementOfMember(own: FibreMember, x: Float64Array): Movement {
  const v = own.gather(x);
  const { stations, releases } = own.numbering;
  const [first, last] = [stations[0], stations[stations.length - 1]];
  const gap = (k: number) => (first[k] < 0 ? 0 : (v[last[k]] - v[first[k]]) / own.member.length);
  const ofChords = Math.max(2 * Math.abs(gap(0)), Math.hypot(gap(1), gap(2)));
  let anywhere = ofChords;
  for (const station of stations)
    for (let k = 4; k < 6; k++) if (station[k] >= 0) anywhere = Math.max(anywhere, Math.abs(v[station[k]]));
  for (const { component, own: inner, node } of releases)
    if (component > 2 && own.springs.some(({ to }) => to === inner))
      anywhere = Math.max(anywhere, Math.abs(v[inner] - v[node]) / 2);
  return { anywhere, ofChords };
}

/** Of displacements, or of a change in them. */
export function movementOf(frame: FibreFrame, x: Float64Array): Movement {
  const most = { anywhere: 0, ofChords: 0 };
  for (const member of frame.members) {
    const { anywhere, ofChords } = movementOfMember(member, x);
    most.anywhere = Math.max(most.anywhere, anywhere);
    most.ofChords = Math.max(most.ofChords, ofChords);
  }
  for (const { to } of frame.supports) if (to % 6 > 2) most.anywhere = Math.max(most.anywhere, Math.abs(x[to]));
  return most;
}

/**
 * For each member, ∫(slope)² dx in a mode, which is what its compression works through; and the part of its length
 * that the slope is spread over, which is near zero where a mode only moves a hinge to the next section.
 */
export function slopesIn(frame: FibreFrame, mode: Float64Array): { weight: number; spread: number }[] {
  return frame.members.map((own) => {
    const shifts = own.shifts(mode);
    const squares = own.elements.map(
      ({ length }, k) =>
        ((shifts[k + 1][1] - shifts[k][1]) ** 2 + (shifts[k + 1][2] - shifts[k][2]) ** 2) / length ** 2,
    );
    const weight = squares.reduce((sum, square, k) => sum + square * own.elements[k].length, 0);
    return { weight, spread: weight && weight / (own.member.length * Math.max(...squares)) };
  });
}
