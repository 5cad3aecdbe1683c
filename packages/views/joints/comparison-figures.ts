/** What a comparison of joints shows of each variant. */
import type { JointComparisonResult } from "@fixity/engine";
import type { Units } from "@fixity/model";
import { jointGauges } from "./units";
import { gauge, storedGauges, type Gauge } from "../gauges";
import { resultColumn, textColumns, type Table } from "../table";

export type Variant = JointComparisonResult["variants"][number];

export interface Quantity {
  name: string;
  gauge: Gauge;
  /** Null where that variant has no answer. */
  of: (variant: Variant) => number | null;
  limit?: number;
}

const NAMES = { pinned: "Pinned", half: "Half", designed: "As designed", twice: "Twice", rigid: "Rigid", other: "" };
const PERCENT = gauge("%", 100);

export const nameOf = ({ name, joint }: Variant) => joint ?? NAMES[name];
const solved = (variant: Variant) => ("error" in variant.static ? null : variant.static);
const shaken = ({ earthquake }: Variant) => (!earthquake || "error" in earthquake ? null : earthquake);
const shakenTitle = ({ earthquake }: JointComparisonResult) => `${earthquake?.gravity ?? ""} ± E`.trim();

/** Every variant is shaken the same ways, and has the same storeys. */
const directionsOf = ({ variants }: JointComparisonResult) => variants.map(shaken).find(Boolean)?.along ?? [];

const MOMENTS = [
  ["moment", "Member moment"],
  ["saggingMoment", "Beam sagging"],
  ["jointMoment", "Joint moment"],
] as const;

/** A frame whose joints are all on columns has no sagging moment, and nor has a run that an earlier version stored. */
function momentsOf({ variants }: JointComparisonResult, units: Units, frameOf: typeof solved | typeof shaken) {
  return MOMENTS.map(([key, name]): Quantity => ({
    ...{ name, gauge: jointGauges(units).moment },
    of: (variant) => frameOf(variant)?.[key] ?? null,
  })).filter(({ of }, index) => index === 0 || variants.some((variant) => of(variant) !== null));
}

function underEarthquake(result: JointComparisonResult, units: Units): Quantity[] {
  const byDirection = directionsOf(result).flatMap(({ direction, driftRatios }, index): Quantity[] => {
    const along = (variant: Variant) => shaken(variant)?.along[index];
    const drift: Quantity = {
      ...{ name: `Drift ${direction}`, gauge: PERCENT, limit: result.earthquake?.driftLimit ?? undefined },
      of: (variant) => along(variant)?.driftRatios.reduce((a, b) => Math.max(a, b), 0) ?? null,
    };
    const theta: Quantity = {
      name: `P-Δ index ${direction}`,
      gauge: gauge(""),
      of: (variant) => along(variant)?.theta ?? null,
    };
    return [
      { name: `Period ${direction}`, gauge: gauge("s"), of: (variant) => along(variant)?.period ?? null },
      {
        name: `Base shear ${direction}`,
        gauge: storedGauges(units).force,
        of: (variant) => along(variant)?.baseShear ?? null,
      },
      ...(driftRatios.length ? [drift, theta] : []),
    ];
  });
  return [...byDirection, ...momentsOf(result, units, shaken)];
}

export function quantitiesOf(result: JointComparisonResult, units: Units): { title: string; quantities: Quantity[] }[] {
  const { size } = jointGauges(units);
  const inFrame = (key: "sway" | "deflection") => (variant: Variant) => solved(variant)?.[key] ?? null;
  const quantities: Quantity[] = [
    {
      name: "Critical factor αcr",
      gauge: gauge(""),
      of: ({ buckling }) => ("error" in buckling ? null : buckling.factor),
    },
    { name: "Sway", gauge: size, of: inFrame("sway") },
    { name: "Deflection", gauge: size, of: inFrame("deflection") },
    ...momentsOf(result, units, solved),
  ];
  return [
    { title: result.load, quantities },
    ...(result.earthquake ? [{ title: shakenTitle(result), quantities: underEarthquake(result, units) }] : []),
  ];
}

export function comparisonTables(result: JointComparisonResult, units: Units): Table[] {
  const { variants } = result;
  const { size, moment } = jointGauges(units);
  const columns = (first: string, { unit }: Gauge) => [
    ...textColumns(first),
    ...variants.map((variant) => resultColumn(nameOf(variant), unit)),
  ];
  function byMember<Key extends string>(
    title: string,
    frameOf: (variant: Variant) => { members: Record<string, Record<Key, number>> } | null,
    key: Key,
    own: Gauge,
  ): Table {
    const frames = variants.map(frameOf);
    return {
      ...{ title, note: "Along each member.", columns: columns("Member", own) },
      rows: Object.keys(frames.find(Boolean)?.members ?? {}).map((id) => ({
        cells: [id, ...frames.map((frame) => frame && own.read(frame.members[id][key]))],
      })),
    };
  }
  const drifts: Table = {
    ...{
      title: "Storey drifts",
      note: "Real ones, over the storey’s height.",
      columns: columns("Storey, along", PERCENT),
    },
    rows: directionsOf(result).flatMap(({ direction, driftRatios }, index) =>
      driftRatios.map((_, storey) => ({
        cells: [
          `${storey + 1}, ${direction}`,
          ...variants.map(shaken).map((frame) => frame && PERCENT.read(frame.along[index].driftRatios[storey])),
        ],
      })),
    ),
  };
  return [
    drifts,
    byMember("My max", solved, "maxMy", moment),
    byMember("My min", solved, "minMy", moment),
    byMember("Deflection", solved, "deflection", size),
    byMember(`My max, ${shakenTitle(result)}`, shaken, "maxMy", moment),
    byMember(`My min, ${shakenTitle(result)}`, shaken, "minMy", moment),
  ].filter(({ rows }) => rows.length > 0);
}
