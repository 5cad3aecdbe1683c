import { bandName } from "@/packages/views/drawing/colour-scale";
import { Ink } from "./ink";
import type { ColourScale, Layer } from "@/packages/views/drawing/sketch";
import { sketchOf } from "@/packages/views/drawing/sketch";
import { SAMPLE_VIEW } from "@/packages/views/drawing/global-axes";

function ScaleBar({ scale }: { scale: ColourScale }) {
  const { title, unit, bands } = scale;
  return (
    <span role="group" aria-label="Colour scale" className="flex flex-wrap items-center gap-x-2">
      <span className="text-ink">{unit ? `${title}, ${unit}` : title}</span>
      {bands.map((pen, index) => (
        <span key={pen} className="flex flex-col items-center">
          <span className="h-1.5 w-full min-w-8 rounded-sm" style={{ background: `var(--color-${pen})` }} />
          {bandName(scale, index)}
        </span>
      ))}
    </span>
  );
}

export function Legend({ layers, note, omitted }: { layers: Layer[]; note?: string; omitted: string[] }) {
  const keys = new Map(layers.flatMap((layer) => layer.keys ?? []).map((key) => [key.text, key]));
  const captions = [...layers.map((layer) => layer.caption), note].filter(Boolean);
  const scale = layers.findLast((layer) => layer.scale)?.scale;
  return (
    <figcaption className="flex min-h-8 flex-wrap items-center gap-x-3 px-3 pb-1.5 text-xs text-muted">
      {scale && <ScaleBar scale={scale} />}
      {Array.from(keys.values(), (key) => (
        <span key={key.text} className="flex items-center gap-1">
          <svg viewBox="-12 -10 24 20" width="24" height="20" className="overflow-visible" aria-hidden>
            <Ink sketch={sketchOf([key], SAMPLE_VIEW)} />
          </svg>
          {key.text}
        </span>
      ))}
      {captions.length > 0 && <span className="ml-auto text-ink">{captions.join(" ")}</span>}
      {omitted.length > 0 && (
        <span className="absolute top-2 right-14 max-lg:top-12 max-sm:right-2 rounded-md border bg-panel px-2 py-1">
          Zoom in to see {new Intl.ListFormat("en-GB").format(omitted)}
        </span>
      )}
    </figcaption>
  );
}
