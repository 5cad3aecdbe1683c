import { Pause, Play } from "lucide-react";
import { Button } from "../_ui/button";
import type { Playback } from "./use-playback";

interface Props {
  playback: Omit<Playback, "frame">;
  /** What the slider moves through, and where it stands. */
  label: string;
  reading: string;
}

export function Scrubber({ playback: { index, last, isPlaying, toggle, seek }, label, reading }: Props) {
  return (
    <>
      <Button look="quiet" icon={isPlaying ? Pause : Play} label={isPlaying ? "Pause" : "Play"} onClick={toggle} />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={reading}
        className="min-w-28 flex-1 accent-accent"
        {...{ min: 0, max: last, value: index }}
        onChange={({ target }) => seek(Number(target.value))}
      />
      <output className="min-w-44 pr-2 text-right font-medium">{reading}</output>
    </>
  );
}
