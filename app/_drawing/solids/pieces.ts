import type { Section, Shape } from "@fixity/model";

/** A box or a rod that runs the length of a member. Metres, in its local y and z about the centroid. */
export interface Piece {
  kind: "box" | "rod";
  y: number;
  z: number;
  width: number;
  depth: number;
  /** Radians from local y towards z. */
  turn: number;
}

const box = (y: number, z: number, width: number, depth: number): Piece => ({
  kind: "box",
  y,
  z,
  width,
  depth,
  turn: 0,
});
const rod = (diameter: number): Piece => ({ ...box(0, 0, diameter, diameter), kind: "rod" });

function sumOver(plates: Piece[], value: (plate: Piece) => number) {
  return plates.reduce((sum, plate) => sum + plate.width * plate.depth * value(plate), 0);
}

function centred(plates: Piece[]): Piece[] {
  const area = sumOver(plates, () => 1);
  const [y, z] = [sumOver(plates, (plate) => plate.y) / area, sumOver(plates, (plate) => plate.z) / area];
  return plates.map((plate) => ({ ...plate, y: plate.y - y, z: plate.z - z }));
}

/** A member's y and z are its section's principal axes, which lie askew to an angle's legs. */
function onPrincipalAxes(plates: Piece[]): Piece[] {
  const yy = sumOver(plates, ({ y, width }) => y * y + width ** 2 / 12);
  const zz = sumOver(plates, ({ z, depth }) => z * z + depth ** 2 / 12);
  const turn = -Math.atan2(-2 * sumOver(plates, ({ y, z }) => y * z), zz - yy) / 2;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return plates.map((plate) => ({
    ...plate,
    y: plate.y * cos - plate.z * sin,
    z: plate.y * sin + plate.z * cos,
    turn,
  }));
}

/** Fillets and bores are left out. */
function piecesOfShape(shape: Shape): Piece[] {
  if (shape.shape === "CHS") return [rod(shape.d)];
  const { h, b } = shape;
  if (shape.shape === "RHS") return [box(0, 0, b, h)];
  if (shape.shape === "angle") {
    const { t } = shape;
    return onPrincipalAxes(centred([box(b / 2, t / 2, b, t), box(t / 2, (h + t) / 2, t, h - t)]));
  }
  const { tw, tf } = shape;
  const flanges = [1, -1].map((side) => box(0, (side * (h - tf)) / 2, b, tf));
  return centred([...flanges, box(shape.shape === "I" ? 0 : (tw - b) / 2, 0, tw, h - 2 * tf)]);
}

/** A section with no shape stands as the box with its radii of gyration, or as a rod of its area. */
export function piecesOf({ shape, A, Iy, Iz }: Section): Piece[] {
  if (shape) return piecesOfShape(shape);
  if (!A || !Iy) return [rod(Math.sqrt((4 * (A ?? 1e-3)) / Math.PI))];
  const depth = Math.sqrt((12 * Iy) / A);
  return [box(0, 0, Iz ? Math.sqrt((12 * Iz) / A) : depth / 3, depth)];
}
