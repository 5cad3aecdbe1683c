/** A sheet as a grid of four-node membranes, each with 2 × 2 Gauss points. */
import type { SymmetricMatrix } from "@fixity/numerics";
import { KNOWN } from "./unknowns";
import type { Part, Tap, Unknowns } from "./unknowns";

export interface SheetMaterial {
  isLinear: boolean;
  /** From εx, εy and γ, it fills three stresses and then the tangent's lower triangle, by rows, from `at`. */
  respond(ex: number, ey: number, shear: number, out: Float64Array, at: number): void;
}

export function orthotropic(Ex: number, Ey: number, coupling: number, G: number): SheetMaterial {
  return {
    isLinear: true,
    respond(ex, ey, shear, out, at) {
      out[at] = Ex * ex + coupling * ey;
      out[at + 1] = coupling * ex + Ey * ey;
      out[at + 2] = G * shear;
      out[at + 3] = Ex;
      out[at + 4] = coupling;
      out[at + 5] = Ey;
      out[at + 8] = G;
    },
  };
}

/** What is left of E once a sheet has buckled or yielded. */
const SLACK = 1e-4;

/** Flat steel: each principal stress is held between minus the buckling stress and yield. It has no memory. */
export function tensionField(E: number, fy: number, buckling: number): SheetMaterial {
  return {
    isLinear: false,
    respond(ex, ey, shear, out, at) {
      const half = (ex - ey) / 2;
      const radius = Math.sqrt(half * half + (shear * shear) / 4);
      const isEven = radius < 1e-14;
      const c = isEven ? 1 : half / radius;
      const n = isEven ? 0 : shear / (2 * radius);
      const first = E * ((ex + ey) / 2 + radius);
      const second = E * ((ex + ey) / 2 - radius);
      const held1 = Math.min(fy, Math.max(-buckling, first));
      const held2 = Math.min(fy, Math.max(-buckling, second));
      const f1 = held1 + SLACK * (first - held1);
      const f2 = held2 + SLACK * (second - held2);
      const k1 = held1 === first ? E : SLACK * E;
      const k2 = held2 === second ? E : SLACK * E;
      const g = isEven ? E / 2 : (f1 - f2) / (4 * radius);
      const p = (1 + c) / 2;
      const q = (1 - c) / 2;
      out[at] = f1 * p + f2 * q;
      out[at + 1] = f1 * q + f2 * p;
      out[at + 2] = ((f1 - f2) * n) / 2;
      out[at + 3] = k1 * p * p + k2 * q * q + g * n * n;
      out[at + 4] = (k1 + k2) * p * q - g * n * n;
      out[at + 5] = k1 * q * q + k2 * p * p + g * n * n;
      out[at + 6] = ((k1 * p - k2 * q) * n) / 2 - g * n * c;
      out[at + 7] = ((k1 * q - k2 * p) * n) / 2 + g * n * c;
      out[at + 8] = ((k1 + k2) * n * n) / 4 + g * c * c;
    },
  };
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];
const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];
const share = (corner: number, at: number) => (corner ? at : 1 - at);
const STORED = 9;
const block = new Float64Array(64);

export class Membrane implements Part {
  readonly groups: Int32Array[] = [];
  readonly isLinear: boolean;
  private readonly counts: [number, number];
  /** For each Gauss point and corner, the slope of its shape function along x, and along y. */
  private readonly byX = new Float64Array(16);
  private readonly byY = new Float64Array(16);
  private readonly volume: number;
  private readonly states: Float64Array;

  constructor(
    unknowns: Unknowns,
    private readonly outline: Rectangle,
    thickness: number,
    private readonly material: SheetMaterial,
    size: number,
  ) {
    const [across, up] = [outline.width, outline.height].map((side) => Math.max(1, Math.round(side / size)));
    const [dx, dy] = [outline.width / across, outline.height / up];
    const nodes = Array.from({ length: (across + 1) * (up + 1) }, () => unknowns.add(1, 1));
    for (let row = 0; row < up; row++)
      for (let column = 0; column < across; column++) {
        const corners = CORNERS.map(([i, j]) => nodes[(row + j) * (across + 1) + column + i]);
        this.groups.push(Int32Array.from(corners.flatMap((first) => [first, first + 1])));
      }
    CORNERS.forEach(([pointX, pointY], point) =>
      CORNERS.forEach(([i, j], corner) => {
        this.byX[4 * point + corner] = ((2 * i - 1) * share(j, GAUSS[pointY])) / dx;
        this.byY[4 * point + corner] = ((2 * j - 1) * share(i, GAUSS[pointX])) / dy;
      }),
    );
    this.counts = [across, up];
    this.isLinear = material.isLinear;
    this.volume = (thickness * dx * dy) / 4;
    this.states = new Float64Array(4 * STORED * this.groups.length);
  }

  /** Bilinear, and carried on from the nearest element for a point just outside. */
  tapAt(x: number, y: number): Tap {
    const { outline, counts } = this;
    const places = [(x - outline.x) / outline.width, (y - outline.y) / outline.height].map((at, k) => at * counts[k]);
    const [column, row] = places.map((at, k) => Math.min(counts[k] - 1, Math.max(0, Math.floor(at))));
    const own = this.groups[row * counts[0] + column];
    return CORNERS.flatMap(([i, j], corner) => {
      const weight = share(i, places[0] - column) * share(j, places[1] - row);
      return [[own[2 * corner], weight, 0] as const, [own[2 * corner + 1], 0, weight] as const];
    });
  }

  /** The area in which the greater principal stress has reached `stress`. */
  areaAbove(stress: number): number {
    const { states, outline } = this;
    let points = 0;
    for (let at = 0; at < states.length; at += STORED) {
      const radius = Math.sqrt(((states[at] - states[at + 1]) / 2) ** 2 + states[at + 2] ** 2);
      if ((states[at] + states[at + 1]) / 2 + radius >= stress) points++;
    }
    return (outline.width * outline.height * points * STORED) / states.length;
  }

  respond(x: Float64Array, forces: Float64Array): void {
    const { groups, byX, byY, states, volume, material } = this;
    for (let element = 0, at = 0; element < groups.length; element++) {
      const own = groups[element];
      for (let point = 0; point < 16; point += 4, at += STORED) {
        let ex = 0;
        let ey = 0;
        let shear = 0;
        for (let k = 0; k < 4; k++) {
          const u = x[own[2 * k]];
          const v = x[own[2 * k + 1]];
          ex += byX[point + k] * u;
          ey += byY[point + k] * v;
          shear += byY[point + k] * u + byX[point + k] * v;
        }
        material.respond(ex, ey, shear, states, at);
        for (let k = 0; k < 4; k++) {
          forces[own[2 * k]] += volume * (byX[point + k] * states[at] + byY[point + k] * states[at + 2]);
          forces[own[2 * k + 1]] += volume * (byY[point + k] * states[at + 1] + byX[point + k] * states[at + 2]);
        }
      }
    }
  }

  stiffen(matrix: SymmetricMatrix): void {
    const { groups, byX, byY, states: D, volume } = this;
    for (let element = 0, at = 0; element < groups.length; element++) {
      block.fill(0);
      for (let point = 0; point < 16; point += 4, at += STORED)
        for (let i = 0; i < 8; i++) {
          // Column i of B, and then D times it.
          const ex = i & 1 ? 0 : byX[point + (i >> 1)];
          const ey = i & 1 ? byY[point + (i >> 1)] : 0;
          const shear = i & 1 ? byX[point + (i >> 1)] : byY[point + (i >> 1)];
          const sx = D[at + 3] * ex + D[at + 4] * ey + D[at + 6] * shear;
          const sy = D[at + 4] * ex + D[at + 5] * ey + D[at + 7] * shear;
          const sxy = D[at + 6] * ex + D[at + 7] * ey + D[at + 8] * shear;
          for (let k = 0; k <= i >> 1; k++) {
            block[8 * i + 2 * k] += byX[point + k] * sx + byY[point + k] * sxy;
            block[8 * i + 2 * k + 1] += byY[point + k] * sy + byX[point + k] * sxy;
          }
        }
      const own = groups[element];
      for (let i = 0; i < 8; i++)
        for (let j = 0; j <= i; j++) matrix.add(own[i] - KNOWN, own[j] - KNOWN, volume * block[8 * i + j]);
    }
  }
}
