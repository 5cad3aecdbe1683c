/** Quantities times prices. */
import type { JointSite } from "@fixity/frame";
import type { TakeOff } from "@fixity/joints";
import { fullLength, ILLUSTRATIVE_PRICES, perimetersOf } from "@fixity/model";
import type { Exposure, Member, Prices, Section } from "@fixity/model";
import type { Cost } from "../sizing-result";

/** In kg/m³. A material's own unit weight is a load, and may stand for more than steel. */
const DENSITY = 7850;
const ITEMS = Object.keys(ILLUSTRATIVE_PRICES) as (keyof Prices)[];

/** How much there is of each thing that has a price. */
export type Bill = Partial<Prices>;

export const sumOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

export const totalOf = (bills: readonly Bill[]): Bill =>
  Object.fromEntries(ITEMS.map((item) => [item, sumOf(bills.map((bill) => bill[item] ?? 0))]));

export const massOf = ({ steel = 0, plates = 0 }: Bill) => steel + plates;

export function costOf(bill: Bill, prices: Prices): Cost {
  const costs = ITEMS.map((item) => [item, (bill[item] ?? 0) * prices[item]] as const);
  return { ...(Object.fromEntries(costs) as Prices), total: sumOf(costs.map(([, cost]) => cost)) };
}

export function memberBill(member: Member, { A = 0, shape }: Section, exposure: Exposure | undefined): Bill {
  const length = fullLength(member);
  const steel = DENSITY * A * length;
  if (!exposure || !shape) return { steel };
  const around = perimetersOf(shape);
  const girth = around[exposure.protection?.material.fit ?? "contour"] - (exposure.sides === 3 ? around.top : 0);
  return { steel, fireProtection: girth * length };
}

export const jointBill = ({ plates, welds, siteWelds, bolts, stiffeners }: TakeOff): Bill => ({
  ...{ plates: DENSITY * plates, welds: DENSITY * welds, siteWelds: DENSITY * siteWelds },
  ...{ bolts, stiffeners },
});

/** The same joint on both sides of a column has one set of stiffeners for the two. */
export const shareAt = ({ opposite }: JointSite, same: readonly JointSite[]) =>
  opposite && same.some(({ own }) => own?.member === opposite.member && own.end === opposite.end) ? 0.5 : 1;
