import type { MemberResult } from "@fixity/engine";
import { dot, type Member, type Model } from "@fixity/model";
import { useState, type PointerEvent } from "react";
import { isRolled } from "@/packages/views/drawing/geometry";
import { splitBySign } from "@/packages/views/drawing/layers/plot";
import {
  forceAtPlace,
  movementAtPlace,
  placesAlong,
  placesNear,
  sayAt,
  type Place,
} from "@/packages/views/drawing/stations";
import type { Gauge, ResultGauges } from "@/packages/views/gauges";
import { columnFormat, greatest } from "@/packages/views/numbers";
import { Facts, type Fact } from "../../_ui/facts";
import { FORCE_NAMES, forcesOf, gaugeOf } from "@/packages/views/static/quantities";

const [WIDTH, HEIGHT, EDGE] = [240, 56, 4];
/** The slider's steps along the member. */
const STEPS = 200;

interface PlotProps {
  name: string;
  stations: number[];
  valueAt: (place: Place) => number;
  gauge: Gauge;
  /** Moments are drawn with sagging down. */
  isInverted?: boolean;
  cursor: Place[];
  onPoint: (fraction: number) => void;
}

function Plot({ name, stations, valueAt, gauge, isInverted, cursor, onPoint }: PlotProps) {
  const samples = placesAlong(stations, 48).map((place) => ({ x: place.x, value: gauge.read(valueAt(place)) }));
  const values = samples.map(({ value }) => value);
  if (greatest(values) === 0) return null;
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const across = (x: number) => (WIDTH * x) / stations[stations.length - 1];
  const down = (value: number) =>
    EDGE + ((HEIGHT - 2 * EDGE) * (isInverted ? value - low : high - value)) / (high - low);
  const format = columnFormat(values);

  function point({ currentTarget, clientX }: PointerEvent) {
    const { left, width } = currentTarget.getBoundingClientRect();
    onPoint(Math.min(1, Math.max(0, (clientX - left) / width)));
  }

  return (
    <>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${name} along the member`}
        className="h-14 w-full touch-pan-y overflow-visible **:[vector-effect:non-scaling-stroke]"
        onPointerMove={point}
        onPointerDown={point}
      >
        {splitBySign(samples).map((run, index) => {
          const pen = run.some(({ value }) => value > 0) ? "positive" : "negative";
          const corners = [{ ...run[0], value: 0 }, ...run, { ...run[run.length - 1], value: 0 }];
          const d = `M${corners.map(({ x, value }) => `${across(x)} ${down(value)}`).join("L")}`;
          return (
            <g key={index}>
              <path data-pen={`${pen}-area`} d={d} />
              <path data-pen={pen} d={d} />
            </g>
          );
        })}
        <path data-pen="member" d={`M0 ${down(0)}H${WIDTH}`} />
        <path data-pen="guide" d={`M${across(cursor[0].x)} 0V${HEIGHT}`} />
      </svg>
      <p className="text-right font-medium text-accent">
        {name} {sayAt(cursor, (place) => format(gauge.read(valueAt(place))))} {gauge.unit}
      </p>
    </>
  );
}

interface Props {
  model: Model;
  member: Member;
  forces: MemberResult;
  gauges: ResultGauges;
}

/** One member's own diagrams, all read at one point. */
export function MemberDiagrams({ model, member, forces, gauges }: Props) {
  const [fraction, setFraction] = useState(0.5);
  const { stations } = forces;
  const length = stations.x[stations.x.length - 1];
  const cursor = placesNear(stations.x, fraction * length, length / STEPS / 2);
  const shared = { stations: stations.x, cursor, onPoint: setFraction };
  const where = gauges.position.text(cursor[0].x);
  const sideways: (1 | 2)[] = model.plane ? [isRolled(model, member) ? 1 : 2] : [2, 1];
  const slider = (
    <label className="block">
      <span className="flex justify-between gap-3 text-muted">
        Read at, from {member.from} <span className="shrink-0 font-medium text-accent">x = {where}</span>
      </span>
      <input
        type="range"
        min={0}
        max={STEPS}
        value={Math.round(fraction * STEPS)}
        aria-valuetext={where}
        onChange={({ target }) => setFraction(target.valueAsNumber / STEPS)}
        className="w-full accent-accent"
      />
    </label>
  );
  return (
    <>
      <Facts
        title={`Member ${member.id}`}
        picture={slider}
        facts={[
          ["Section", member.sectionName],
          ["Deflection", gauges.movement.text(forces.deflection)],
          forces.slack !== undefined && [
            member.tensionOnly ? "Tension only" : "Compression only",
            forces.slack ? "slack" : member.tensionOnly ? "taut" : "bearing",
          ],
        ]}
      />
      {forcesOf(model, [member])
        .toSorted((a, b) => Number(b.startsWith("M")) - Number(a.startsWith("M")))
        .map((force) => {
          const gauge = gaugeOf(force, gauges);
          const [start, end, max, min] = [forces.start, forces.end, forces.max, forces.min].map((at) =>
            gauge.text(at[force]),
          );
          const facts: Fact[] = [
            [`Start, at ${member.from}`, start],
            [`End, at ${member.to}`, end],
            ["Max", max],
            ["Min", min],
          ];
          const valueAt = (place: Place) => forceAtPlace(stations, force, place);
          return (
            <Facts
              key={force}
              title={`${force}: ${FORCE_NAMES[force].toLowerCase()}`}
              picture={
                max !== min && <Plot name={force} isInverted={force[0] === "M"} {...{ valueAt, gauge, ...shared }} />
              }
              facts={max === min ? [["All along", max]] : facts}
            />
          );
        })}
      <Facts
        title="Movement in local axes"
        facts={[]}
        note="Includes the movement of the ends."
        picture={sideways.map((axis) => (
          <Plot
            key={axis}
            name={`Along ${"xyz"[axis]}`}
            gauge={gauges.movement}
            valueAt={(place) => dot(movementAtPlace(stations, place), member.axes[axis])}
            {...shared}
          />
        ))}
      />
    </>
  );
}
