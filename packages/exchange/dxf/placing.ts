/** From an entity's own coordinates to those of what holds it. */
import { add, cross, norm, scale, subtract, type Vector } from "@fixity/model";
import { refuseAt, type DxfRecord } from "./records";

export type Placing = (point: Vector) => Vector;

const unit = (vector: Vector) => scale(vector, 1 / norm(vector));

/** The object coordinate system, by the "arbitrary axis algorithm" of the DXF reference. */
export function objectAxes(entity: DxfRecord): Placing {
  const normal = entity.point(210, [0, 0, 1]);
  if (!(norm(normal) > 0)) refuseAt(entity.line, `this ${entity.type} has no extrusion direction`);
  const z = unit(normal);
  const isNearZ = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], z));
  const y = cross(z, x);
  return (point) => add(add(scale(x, point[0]), scale(y, point[1])), scale(z, point[2]));
}

/** One placing for each copy of the block: an insert may be an array of columns and rows. */
export function* insertions(insert: DxfRecord, base: Vector): Generator<Placing> {
  const [toWorld, origin] = [objectAxes(insert), insert.point(10, [0, 0])];
  const factors = [41, 42, 43].map((code) => insert.number(code, 1));
  const angle = (insert.number(50, 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [columns, rows] = [70, 71].map((code) => Math.max(1, insert.number(code, 1)));
  const spacing = [44, 45].map((code) => insert.number(code, 0));
  for (let column = 0; column < columns; column++)
    for (let row = 0; row < rows; row++)
      yield (point) => {
        const [x, y, z] = subtract(point, base).map((value, axis) => value * factors[axis]);
        const [u, v] = [x + column * spacing[0], y + row * spacing[1]];
        return toWorld(add(origin, [u * cos - v * sin, u * sin + v * cos, z]));
      };
}
