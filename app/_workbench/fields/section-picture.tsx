import { principalOutline, type Section, type Shape, type Units } from "@fixity/model";
import { isImperial, modelGauges, gauge } from "@/packages/views/gauges";
import { greatest } from "@/packages/views/numbers";
import type { Fact } from "../../_ui/facts";

/** In its principal axes, as the member has it: y across and z up. */
export function SectionPicture({ shape, size }: { shape: Shape; size: number }) {
  const loops = principalOutline(shape);
  const scale = 38 / greatest(loops.flat(2));
  const path = loops.map(
    (loop) => `M${loop.map(([y, z]) => `${(y * scale).toFixed(2)} ${(-z * scale).toFixed(2)}`).join("L")}Z`,
  );
  return (
    <svg viewBox="-50 -50 100 100" width={size} height={size} role="img" aria-label="The section" className="mx-auto">
      <path
        d={path.join("")}
        fillRule="evenodd"
        className="fill-accent/25 stroke-accent"
        vectorEffect="non-scaling-stroke"
      />
      <path
        d="M-46 0H44M0 46V-44"
        strokeDasharray="6 2 1 2"
        className="stroke-ghost"
        vectorEffect="non-scaling-stroke"
      />
      <g className="fill-muted" fontSize={1100 / size}>
        <text x="43" y="-3">
          y
        </text>
        <text x="3" y="-42">
          z
        </text>
      </g>
    </svg>
  );
}

const STEEL_DENSITY = 7850;

export function sectionFacts(section: Section, units: Units): Fact[] {
  const { area, inertia, movement } = modelGauges(units);
  const [modulus, mass] = isImperial(units)
    ? [gauge("in³", 0.0254 ** -3), gauge("lb/ft", (STEEL_DENSITY * 0.3048) / 0.45359237)]
    : [gauge("cm³", 1e6), gauge("kg/m", STEEL_DENSITY)];
  const sizes = Object.entries(section.shape ?? {}).filter(([key]) => ["h", "b", "d", "t", "tw", "tf"].includes(key));
  const properties = [
    ["A", area],
    ["Iy", inertia],
    ["Iz", inertia],
    ["It", inertia],
    ["Wely", modulus],
    ["Welz", modulus],
  ] as const;
  return [
    ...sizes.map(([name, size]): Fact => [name, movement.text(Number(size))]),
    ...properties.flatMap(([name, { text }]): Fact[] =>
      section[name] === undefined ? [] : [[name, text(section[name])]],
    ),
    ...(section.A === undefined ? [] : [["Mass in steel", mass.text(section.A)] satisfies Fact]),
  ];
}
