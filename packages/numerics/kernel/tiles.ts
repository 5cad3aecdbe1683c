/** The sizes, in numbers, of what `assembly/tiles.ts` stores: strips of four rows, made of 4 × 4 tiles. */

export const TILE = 16;

export const stripsOf = (rows: number) => (rows + 3) >> 2;

export const triangleSize = (strips: number) => (strips * (strips + 1) * TILE) / 2;

/** Of the first `strips` strips of a panel that is `wide` tiles wide. */
export const panelSize = (strips: number, wide: number) =>
  strips <= wide ? triangleSize(strips) : triangleSize(wide) + (strips - wide) * wide * TILE;
