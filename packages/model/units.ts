const POUND_FORCE = 4.4482216152605;

export const LENGTH_UNITS = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };
export const FORCE_UNITS = { N: 1, kN: 1e3, MN: 1e6, lbf: POUND_FORCE, kip: 1e3 * POUND_FORCE };

export interface Units {
  length: keyof typeof LENGTH_UNITS;
  force: keyof typeof FORCE_UNITS;
}

export interface Exponents {
  force: number;
  length: number;
  angle: number;
  temperature: number;
}

export interface Dimension extends Exponents {
  name: string;
}

export const exponents = (given: Partial<Exponents>): Exponents => ({
  force: 0,
  length: 0,
  angle: 0,
  temperature: 0,
  ...given,
});

const dimension = (name: string, given: Partial<Exponents>): Dimension => ({ name, ...exponents(given) });

export const DIMENSIONS = {
  length: dimension("a length", { length: 1 }),
  area: dimension("an area", { length: 2 }),
  sectionModulus: dimension("a section modulus", { length: 3 }),
  inertia: dimension("a second moment of area", { length: 4 }),
  force: dimension("a force", { force: 1 }),
  moment: dimension("a moment", { force: 1, length: 1 }),
  lineLoad: dimension("a force per length", { force: 1, length: -1 }),
  stiffness: dimension("a force per length", { force: 1, length: -1 }),
  rotationalStiffness: dimension("a moment per radian", { force: 1, length: 1, angle: -1 }),
  stress: dimension("a stress", { force: 1, length: -2 }),
  unitWeight: dimension("a weight per volume", { force: 1, length: -3 }),
  rotation: dimension("an angle", { angle: 1 }),
  temperature: dimension("a temperature", { temperature: 1 }),
  gradient: dimension("a temperature per length", { temperature: 1, length: -1 }),
  expansion: dimension("a strain per degree", { temperature: -1 }),
};

const sizeInSI = (of: Exponents, units: Units) =>
  FORCE_UNITS[units.force] ** of.force * LENGTH_UNITS[units.length] ** of.length;

export const toSI = (value: number, of: Exponents, units: Units) => value * sizeInSI(of, units);

// Adding zero turns -0 into 0.
export const fromSI = (value: number, of: Exponents, units: Units) => value / sizeInSI(of, units) + 0;

const POWERS = ["", "", "²", "³", "⁴"];

export function unitLabel(of: Exponents, units: Units): string {
  const factors: [string, number][] = [
    [units.force, of.force],
    [units.length, of.length],
    ["rad", of.angle],
    ["°C", of.temperature],
  ];
  const side = (sign: number) =>
    factors
      .filter(([, power]) => power * sign > 0)
      .map(([name, power]) => name + POWERS[Math.abs(power)])
      .join("·");
  return side(-1) ? `${side(1) || "1"}/${side(-1)}` : side(1);
}
