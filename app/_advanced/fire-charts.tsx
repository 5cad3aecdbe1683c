import type { FireResistanceResult, MemberFrame } from "@fixity/engine";
import { useState } from "react";
import { Choices } from "../_ui/choices";
import { PathChart, type Trace } from "./path-chart";
import type { PathGauges } from "@/packages/views/path/path-tables";

interface Props {
  result: FireResistanceResult;
  member: string;
  index: number;
  gauges: PathGauges;
}

const QUANTITIES = { temperature: "Temperature", deflection: "Deflection", N: "N", M: "M" };
type Quantity = keyof typeof QUANTITIES;

/** One member against time, or against the temperature where there is no fire curve. A tall window holds three at once. */
export function FireCharts({ result: { frames, path, curve }, member, index, gauges }: Props) {
  const offered = (Object.keys(QUANTITIES) as Quantity[]).filter((id) => curve || id !== "temperature");
  const [chosen, setChosen] = useState(offered[0]);
  // The frames of loading all stand at the start of the fire, so only the last of them is charted.
  const first = frames.findIndex(({ step }) => path[step].factor === 1);
  const clockAt = (step: number) => path[step].time ?? path[step].temperature;
  function trace(
    name: string,
    colour: string,
    value: (state: MemberFrame, step: number) => number,
    dash?: string,
  ): Trace {
    const points = frames.map(({ step, members }): [number, number] => [clockAt(step), value(members[member], step)]);
    return { name, colour: `var(--color-${colour})`, dash, points: points.slice(first), now: points[index] };
  }
  // The verdict names the hottest steel, which need not be this member's.
  const isCooler = frames.some(({ step, members }) => members[member].temperature < path[step].temperature - 1);
  const charts: Record<Quantity, { unit: string; traces: Trace[] }> = {
    temperature: {
      unit: "°C",
      traces: [
        trace(member, "orange", (own) => own.temperature),
        ...(isCooler ? [trace("hottest", "danger", (_, step) => path[step].temperature, "1 3")] : []),
        trace("gas", "muted", (_, step) => path[step].gas ?? 20, "4 3"),
      ],
    },
    deflection: {
      unit: gauges.movement.unit,
      traces: [trace(member, "blue", (own) => gauges.movement.read(own.deflection))],
    },
    N: { unit: gauges.force.unit, traces: [trace(member, "green", (own) => gauges.force.read(own.N))] },
    M: { unit: gauges.moment.unit, traces: [trace(member, "purple", (own) => gauges.moment.read(own.M))] },
  };
  const shown = [0, 1, 2].map((more) => offered[(offered.indexOf(chosen) + more) % offered.length]);
  const room = ["flex", "hidden [@media(min-height:880px)]:flex", "hidden [@media(min-height:1040px)]:flex"];
  return (
    <>
      <div className="px-2 pt-1">
        <Choices
          label="Chart"
          choices={offered.map((id) => ({ id, text: QUANTITIES[id] }))}
          chosen={chosen}
          onChoose={setChosen}
        />
      </div>
      {shown.map((id, place) => (
        <div key={id} className={`min-h-0 flex-1 ${room[place]}`}>
          <PathChart
            title={`${QUANTITIES[id]} [${charts[id].unit}]`}
            across={curve ? "time [min]" : "temperature [°C]"}
            traces={charts[id].traces}
          />
        </div>
      ))}
    </>
  );
}
