/** ISO 4014, 4032 and 7089, in mm: As, hole, head, nut, across flats, across corners, washer and its thickness. */
const SIZES = {
  M12: [84.3, 13, 7.5, 10.8, 18, 20.03, 24, 2.5],
  M16: [157, 18, 10, 14.8, 24, 26.75, 30, 3],
  M20: [245, 22, 12.5, 18, 30, 32.95, 37, 3],
  M22: [303, 24, 14, 19.4, 34, 37.29, 39, 3],
  M24: [353, 26, 15, 21.5, 36, 39.55, 44, 4],
  M27: [459, 30, 17, 23.8, 41, 45.2, 50, 4],
  M30: [561, 33, 18.7, 25.6, 46, 50.85, 56, 4],
  M36: [817, 39, 22.5, 31, 55, 60.79, 66, 5],
};

/** EN 1993-1-8 tables 3.1 and 3.4: fyb and fub in MPa, and αv with the thread in the shear plane. */
const GRADES = {
  "4.6": [240, 400, 0.6],
  "4.8": [320, 400, 0.5],
  "5.6": [300, 500, 0.6],
  "5.8": [400, 500, 0.5],
  "6.8": [480, 600, 0.5],
  "8.8": [640, 800, 0.6],
  "10.9": [900, 1000, 0.5],
};

export const BOLT_SIZES = Object.keys(SIZES) as (keyof typeof SIZES)[];
export const BOLT_GRADES = Object.keys(GRADES) as (keyof typeof GRADES)[];

export function catalogueBolt(size: keyof typeof SIZES, grade: keyof typeof GRADES) {
  const [As, ...lengths] = SIZES[size];
  const [d0, head, nut, flats, corners, washer, washerThickness] = lengths.map((length) => length / 1000);
  const [fyb, fub, av] = GRADES[grade];
  const d = Number(size.slice(1)) / 1000;
  return {
    size,
    grade,
    d,
    As: As / 1e6,
    d0,
    head,
    nut,
    flats,
    corners,
    washer,
    washerThickness,
    fyb: fyb * 1e6,
    fub: fub * 1e6,
    av,
  };
}

export type Bolt = ReturnType<typeof catalogueBolt>;
