import { bisect } from "./bisect";
import { remembered } from "./remembered";

/** Coefficients from the constant up, of a variable t that runs from -1 to 1. */
export type Polynomial = readonly number[];

export function evaluate(polynomial: Polynomial, t: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * t + polynomial[power];
  return value;
}

/** An array that is pushed to reserves room for 17 numbers, and a building makes millions of these. */
export function zeros(count: number): number[] {
  const terms = new Array<number>(count);
  for (let power = 0; power < count; power++) terms[power] = 0;
  return terms;
}

/** a + by · b */
export function combine(a: Polynomial, by: number, b: Polynomial): number[] {
  const sum = zeros(Math.max(a.length, b.length));
  for (let power = 0; power < a.length; power++) sum[power] = a[power];
  for (let power = 0; power < b.length; power++) sum[power] += by * b[power];
  return sum;
}

export function multiply(a: Polynomial, b: Polynomial): number[] {
  const product = zeros(Math.max(0, a.length + b.length - 1));
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  return product;
}

export function derivative(polynomial: Polynomial): number[] {
  const result = zeros(Math.max(0, polynomial.length - 1));
  for (let power = 1; power < polynomial.length; power++) result[power - 1] = power * polynomial[power];
  return result;
}

/** The highest power whose coefficient is not zero; 0 for a constant. */
export function degreeOf(polynomial: Polynomial): number {
  let degree = polynomial.length - 1;
  while (degree > 0 && polynomial[degree] === 0) degree--;
  return degree;
}

/** `start` plus `by` times the integral from t = -1. */
export function integral(polynomial: Polynomial, by: number, start: number): number[] {
  const result = zeros(polynomial.length + 1);
  for (let power = 0; power < polynomial.length; power++) result[power + 1] = (by * polynomial[power]) / (power + 1);
  result[0] = start - evaluate(result, -1);
  return result;
}

/** In the form that cancels no digits, and so holds where the square's term is all but zero. */
function quadraticRoots(polynomial: Polynomial): number[] {
  const [a, b, c] = [polynomial[2], polynomial[1], polynomial[0]];
  const discriminant = b * b - 4 * a * c;
  if (!(discriminant > 0)) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [Math.min(q / a, c / q), Math.max(q / a, c / q)].filter((t) => Math.abs(t) < 1);
}

/** Where the sign changes in (-1, 1), rising. Each such point lies between two of the derivative's. */
export function signChanges(polynomial: Polynomial): number[] {
  let reach = 0;
  for (let power = 1; power < polynomial.length; power++) reach += Math.abs(polynomial[power]);
  if (polynomial.length < 2 || Math.abs(polynomial[0]) >= reach) return [];
  if (polynomial.length === 2) return [-polynomial[0] / polynomial[1]];
  if (polynomial.length === 3) return quadraticRoots(polynomial);
  const bounds = [-1, ...signChanges(derivative(polynomial)), 1];
  const roots: number[] = [];
  for (let index = 1; index < bounds.length; index++) {
    const isPositive = evaluate(polynomial, bounds[index - 1]) > 0;
    if (isPositive !== evaluate(polynomial, bounds[index]) > 0)
      roots.push(bisect((t) => evaluate(polynomial, t) > 0 === isPositive, bounds[index - 1], bounds[index], 40));
  }
  return roots;
}

const legendres: Polynomial[] = [[1], [0, 1]];

export function legendre(degree: number): Polynomial {
  for (let n = legendres.length; n <= degree; n++)
    legendres.push(combine(multiply([0, (2 * n - 1) / n], legendres[n - 1]), (1 - n) / n, legendres[n - 2]));
  return legendres[degree];
}

/** Gauss-Legendre points on (-1, 1), exact up to degree 2·count - 1. */
export const gaussPoints = remembered((count: number) =>
  Array.from({ length: count }, (_, index) => {
    let t = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [before, value] = [1, t];
      for (let n = 2; n <= count; n++) [before, value] = [value, ((2 * n - 1) * t * value - (n - 1) * before) / n];
      slope = (count * (before - t * value)) / (1 - t * t);
      t -= value / slope;
    }
    return { t, weight: 2 / ((1 - t * t) * slope * slope) };
  }),
);
