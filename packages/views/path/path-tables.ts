import type { Origin, Path, Place } from "@fixity/engine";
import type { Selection } from "../drawing/selection";
import type { Gauge, StoredGauges } from "../gauges";
import { resultColumn, textColumns, type Column, type Table } from "../table";

export type PathGauges = StoredGauges & { movement: Gauge };
type Frame = Path["frames"][number];

export const DEGREES = (title: string): Column => ({ title, unit: "°C", figures: 0 });
export const MINUTES = (title: string): Column => ({ title, unit: "min", figures: 1, roundsDown: true });
export const memberTarget = (id: string): Selection => ({ kind: "member", id });

export const placeName = (place: Place) => ("node" in place ? `support ${place.node}` : `${place.member} ${place.end}`);
export const placeTarget = (place: Place): Selection =>
  "node" in place ? { kind: "node", id: place.node } : memberTarget(place.member);

export const originName = ({ member, joint, place, panel }: Origin) =>
  panel !== undefined ? `wall ${panel}` : place ? `Joint ${joint}, ${placeName(place)}` : (member ?? "–");

function events({ events: all, path }: Path, now: Frame, hasFire: boolean): Table {
  const { factor, time, temperature } = path[now.step];
  const hasTime = time !== null;
  const hasFactor = !hasFire || all.some((event) => event.factor < 1);
  const isPastPeak = path.slice(0, now.step).some((point) => point.factor > factor);
  const isAhead = (event: Path["events"][number]) =>
    !isPastPeak && (event.factor > factor || (hasTime ? (event.time ?? 0) > time : event.temperature > temperature));
  return {
    title: "Order of yielding",
    note: hasFire
      ? "Hot steel counts as yielded past its 0.2 % proof strain."
      : "A section has yielded through once 90 % of its area has.",
    columns: [
      { title: "No.", figures: 0 },
      ...textColumns("What happens"),
      ...(hasFactor ? [{ title: "Load factor", figures: 3 }] : []),
      ...(hasTime ? [MINUTES("Time")] : []),
      ...(hasFire ? [DEGREES("Hottest steel")] : []),
    ],
    rows: all.map((event, index) => ({
      cells: [
        index + 1,
        event.text,
        ...(hasFactor ? [event.factor] : []),
        ...(hasTime ? [event.time] : []),
        ...(hasFire ? [event.temperature] : []),
      ],
      target: event.place ? placeTarget(event.place) : memberTarget(event.member ?? ""),
      tone: isAhead(event) ? "muted" : undefined,
    })),
  };
}

function members({ members: states }: Frame, hasFire: boolean, { force, moment, movement }: PathGauges): Table {
  return {
    title: "Members",
    note: "At the step on show. N is positive in tension; the deflection is from the chord of the span.",
    columns: [
      ...textColumns("Member"),
      ...(hasFire ? [DEGREES("Temperature")] : []),
      resultColumn("N", force.unit),
      resultColumn("Greatest M", moment.unit),
      resultColumn("Deflection", movement.unit),
      { title: "Most yielded section", unit: "%", figures: 0 },
    ],
    rows: Object.entries(states).map(([id, { temperature, N, M, deflection, yielded }]) => ({
      cells: [
        id,
        ...(hasFire ? [temperature] : []),
        force.read(N),
        moment.read(M),
        movement.read(deflection),
        100 * Math.max(...yielded),
      ],
      target: memberTarget(id),
    })),
  };
}

function joints({ joints: places }: Path, now: Frame, hasFire: boolean, gauges: PathGauges): Table {
  return {
    title: "Joints",
    note: "At the step on show. Sagging is positive.",
    columns: [
      ...textColumns("Joint", "At"),
      ...(hasFire ? [DEGREES("Temperature")] : []),
      resultColumn("M", gauges.moment.unit),
      { title: "Rotation", unit: "mrad", figures: 1 },
      { title: "M / resistance", figures: 2 },
      ...textColumns("Weakest part"),
    ],
    rows: places.map(({ joint, place }, index) => {
      const { temperature, moment, rotation, utilisation, governing, broken } = now.joints[index];
      return {
        cells: [
          joint,
          placeName(place),
          ...(hasFire ? [temperature] : []),
          gauges.moment.read(moment),
          1000 * rotation,
          utilisation,
          broken ? "broken" : (governing ?? null),
        ],
        target: placeTarget(place),
        tone: broken ? "danger" : undefined,
      };
    }),
  };
}

export const pathTables = (result: Path, now: Frame, hasFire: boolean, gauges: PathGauges): Table[] => [
  ...(result.events.length ? [events(result, now, hasFire)] : []),
  members(now, hasFire, gauges),
  ...(result.joints.length ? [joints(result, now, hasFire, gauges)] : []),
];
