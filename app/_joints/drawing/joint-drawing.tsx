import type { JointMark } from "@fixity/engine";
import { formatNumber, type Units } from "@fixity/model";
import { useSize } from "../../_lib/use-size";
import { jointGauges, SI } from "@/packages/views/joints/units";
import { JointInk } from "./joint-ink";
import type { View } from "@/packages/views/joints/drawing/shapes";

interface Props {
  views: View[];
  units: Units;
  /** Their rows are in metres. */
  marks: JointMark[];
  tone: "weakest" | "fault";
  /** What is marked. */
  caption?: string;
  isStale?: boolean;
}

export function JointDrawing({ views, units, marks, tone, caption, isStale }: Props) {
  const [size, watch] = useSize();
  const { read, unit } = jointGauges(units, SI).size;
  const format = (metres: number) => formatNumber(read(metres)).replace("-", "−");
  return (
    <figure aria-label="The joint" className="flex min-h-0 min-w-0 flex-6 flex-col">
      <div ref={watch} className={`relative min-h-0 flex-1 ${isStale ? "opacity-40" : ""}`}>
        <svg role="img" aria-label={views.map(({ title }) => title).join(" and ")} className="absolute size-full">
          {size && <JointInk {...{ views, size, marks, tone, format }} />}
        </svg>
      </div>
      <figcaption className="flex items-start gap-3 px-4 pb-2 text-xs text-muted">
        {caption && (
          <span className={`flex gap-1.5 ${tone === "fault" ? "text-danger" : "text-orange"}`}>
            <svg width="14" height="16" aria-hidden className="shrink-0">
              <rect x="1" y="3" width="12" height="10" data-swatch={tone} />
            </svg>
            {caption}
          </span>
        )}
        <span className="ml-auto shrink-0">
          {isStale ? "The last values that could be read" : `Sizes in ${unit === "in" ? "inches" : unit}`}
        </span>
      </figcaption>
    </figure>
  );
}
