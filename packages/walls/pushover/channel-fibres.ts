import type { Fibres } from "@fixity/frame";
import type { Chords } from "@fixity/model";
import type { FramingMember } from "../layout/types";

const ALONG_FLANGE = 4;

/**
 * The web, four fibres along the flanges, and the lips, for bending in the wall's plane. Sheathing on one face twists
 * a channel, so that only its sheathed half bends: the other half is then one fibre at the centroid.
 */
export function channelFibres(
  { section, channels }: FramingMember,
  arrangement: Chords["arrangement"],
  twists: boolean,
): Fibres {
  const { web, flange, lip, thickness } = section;
  const reach = flange - thickness;
  const single = [
    [web * thickness, 0],
    ...Array.from({ length: ALONG_FLANGE }, (_, k) => [
      (2 * flange * thickness) / ALONG_FLANGE,
      (reach * (k + 0.5)) / ALONG_FLANGE,
    ]),
    [2 * lip * thickness, reach],
  ];
  const area = single.reduce((sum, [own]) => sum + own, 0);
  const centroid = single.reduce((sum, [own, y]) => sum + own * y, 0) / area;
  const axis = channels === 1 ? centroid : arrangement === "boxed" ? reach : 0;
  const whole = single.flatMap(([own, y]) => [[own, y - axis], ...(channels === 1 ? [] : [[own, axis - y]])]);
  const A = channels * area;
  const fibres = twists ? [...whole.map(([own, y]) => [own / 2, y]), [A / 2, 0]] : whole;
  const none = new Float64Array(fibres.length);
  return {
    ...{ A, Iy: 0, z: none, residual: none, depth: channels * flange },
    area: Float64Array.from(fibres, ([own]) => own),
    y: Float64Array.from(fibres, ([, y]) => y),
    Iz: fibres.reduce((sum, [own, y]) => sum + own * y * y, 0),
    reach: { y: Math.max(...fibres.map(([, y]) => Math.abs(y))), z: 0, residual: 0 },
  };
}
