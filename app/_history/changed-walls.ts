import { canonicalJson, type Model } from "@fixity/model";

type Revision = [number, Model];

/** Each wall that differs, in itself or in its steel: as it was, and then as it is. */
export function changedWalls(before: Revision, after: Revision) {
  const sides = [before, after];
  const ids = new Set(sides.flatMap(([, { walls }]) => [...walls.keys()]));
  return [...ids]
    .filter((id) => canonicalJson(before[1].walls.get(id)) !== canonicalJson(after[1].walls.get(id)))
    .flatMap((id) =>
      sides.flatMap(([revision, { walls, units }]) => {
        const wall = walls.get(id);
        return wall ? { title: `Wall ${id}, revision ${revision}`, wall, units } : [];
      }),
    );
}
