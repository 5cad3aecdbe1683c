import type { Section, Shape } from "../model";
import { outline } from "./outline";
import type { Point } from "./outline";

/** Area and centroidal second moments by Green's theorem. */
export function integrate(loops: Point[][]) {
  let [A, Sy, Sz, yy, zz, yz] = [0, 0, 0, 0, 0, 0];
  for (const loop of loops)
    loop.forEach(([y1, z1], index) => {
      const [y2, z2] = loop[(index + 1) % loop.length];
      const twice = y1 * z2 - y2 * z1;
      A += twice / 2;
      Sy += (twice * (y1 + y2)) / 6;
      Sz += (twice * (z1 + z2)) / 6;
      yy += (twice * (y1 * y1 + y1 * y2 + y2 * y2)) / 12;
      zz += (twice * (z1 * z1 + z1 * z2 + z2 * z2)) / 12;
      yz += (twice * (2 * y1 * z1 + y1 * z2 + y2 * z1 + 2 * y2 * z2)) / 24;
    });
  const [y, z] = [Sy / A, Sz / A];
  return { A, y, z, yy: yy - A * y * y, zz: zz - A * z * z, yz: yz - A * y * z };
}

/** The outline's centroid, and the angle from its own axes to the principal ones. Only an angle's lie askew. */
export function principalFrame(shape: Shape, loops: Point[][]) {
  const moments = integrate(loops);
  const turn = shape.shape === "angle" ? Math.atan2(-2 * moments.yz, moments.zz - moments.yy) / 2 : 0;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const toPrincipal = ([y, z]: Point): Point => [
    (y - moments.y) * cos + (z - moments.z) * sin,
    (z - moments.z) * cos - (y - moments.y) * sin,
  ];
  return { ...moments, cos, sin, toPrincipal };
}

/** The boundary in the member's local y and z. */
export function principalOutline(shape: Shape): Point[][] {
  const loops = outline(shape);
  const { toPrincipal } = principalFrame(shape, loops);
  return loops.map((loop) => loop.map(toPrincipal));
}

function bendingProperties(shape: Shape) {
  if (shape.shape === "CHS") {
    const bore = shape.d - 2 * shape.t;
    const I = (Math.PI * (shape.d ** 4 - bore ** 4)) / 64;
    const W = (2 * I) / shape.d;
    return { A: (Math.PI * (shape.d ** 2 - bore ** 2)) / 4, Iy: I, Iz: I, Wely: W, Welz: W };
  }
  const loops = outline(shape);
  const { A, yy, zz, yz, cos, sin, toPrincipal } = principalFrame(shape, loops);
  const Iy = zz * cos * cos + yy * sin * sin - 2 * yz * sin * cos;
  const Iz = yy + zz - Iy;
  const farthest = (axis: 0 | 1) => Math.max(...loops[0].map((point) => Math.abs(toPrincipal(point)[axis])));
  return { A, Iy, Iz, Wely: Iy / farthest(1), Welz: Iz / farthest(0) };
}

/** What two plates at right angles gain in torsion from their junction (El Darwish and Johnston's form). */
function cornerTorsion(thin: number, thick: number, r: number): number {
  const inscribed = 2 * (3 * r + thin + thick - Math.sqrt(2 * (2 * r + thin) * (2 * r + thick)));
  return (thin / thick) * (0.07 + (0.076 * r) / thick) * inscribed ** 4;
}

function torsionConstant(shape: Shape, Iy: number): number {
  switch (shape.shape) {
    case "I": {
      // The steel producers' formula, with the circle inscribed in each web-to-flange junction.
      const { h, b, tw, tf, r } = shape;
      const inscribed = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r * r) / (2 * r + tf);
      const junction = (Math.min(tw, tf) / Math.max(tw, tf)) * (0.145 + (0.1 * r) / tf) * inscribed ** 4;
      return (2 / 3) * (b - 0.63 * tf) * tf ** 3 + ((h - 2 * tf) * tw ** 3) / 3 + 2 * junction;
    }
    case "channel": {
      const { h, b, tw, tf, r } = shape;
      const junction = cornerTorsion(Math.min(tw, tf), Math.max(tw, tf), r);
      return (2 / 3) * (b - 0.63 * tf) * tf ** 3 + ((h - 2 * tf) * tw ** 3) / 3 + 2 * junction;
    }
    case "angle": {
      const { h, b, t, r } = shape;
      return ((h + b - t - 0.945 * t) * t ** 3) / 3 + cornerTorsion(t, t, r);
    }
    case "RHS": {
      // EN 10210-2 annex A: Bredt's formula on the mid-line, plus the wall's own torsion.
      const { h, b, t } = shape;
      const radius = (shape.r + shape.r2) / 2;
      const perimeter = 2 * (b + h - 2 * t) - 2 * radius * (4 - Math.PI);
      const enclosed = (b - t) * (h - t) - radius ** 2 * (4 - Math.PI);
      return (t ** 3 * perimeter) / 3 + (4 * enclosed ** 2 * t) / perimeter;
    }
    case "CHS":
      return 2 * Iy;
  }
}

/** EN 1993-1-1 6.2.6(3) along webs and for tubes; five sixths of the plates elsewhere. */
function shearAreas(shape: Shape, A: number): { Avy: number; Avz: number } {
  switch (shape.shape) {
    case "I":
    case "channel": {
      const { b, tw, tf, r } = shape;
      const fillets = shape.shape === "I" ? 2 * r : r;
      return { Avy: (5 / 6) * 2 * b * tf, Avz: A - 2 * b * tf + (tw + fillets) * tf };
    }
    case "angle":
      return { Avy: (5 / 12) * A, Avz: (5 / 12) * A };
    case "RHS":
      return { Avy: (A * shape.b) / (shape.b + shape.h), Avz: (A * shape.h) / (shape.b + shape.h) };
    case "CHS":
      return { Avy: (2 * A) / Math.PI, Avz: (2 * A) / Math.PI };
  }
}

export function sectionOf(shape: Shape): Required<Section> {
  const bending = bendingProperties(shape);
  return { ...bending, It: torsionConstant(shape, bending.Iy), ...shearAreas(shape, bending.A), shape };
}

/** The thickest plate, which sets the steel's strength. */
export const thickness = (shape: Shape) => ("t" in shape ? shape.t : Math.max(shape.tf, shape.tw));
