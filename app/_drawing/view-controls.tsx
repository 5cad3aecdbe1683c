import { Maximize, Minus, Plus, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../_ui/button";
import type { Camera } from "./use-camera";
import { ORIENTATIONS, type OrientationName } from "@/packages/views/drawing/view";

export const ZOOM_STEP = 1.4;

const VIEWS: [OrientationName, string, string][] = [
  ["3D", "3D", "3D view"],
  ["XY", "Plan", "Plan: X and Y, from above"],
  ["XZ", "Front", "Elevation: X and Z"],
  ["YZ", "Side", "Elevation: Y and Z"],
];

interface ToggleProps {
  icon: LucideIcon;
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export const Toggle = ({ icon, label, isOn, onChange }: ToggleProps) => (
  <Button
    look="quiet"
    small
    {...{ icon, label }}
    aria-pressed={isOn}
    className="aria-pressed:bg-accent/12 aria-pressed:text-accent"
    onClick={() => onChange(!isOn)}
  />
);

const GROUP = "flex rounded-lg border bg-panel p-0.5 empty:hidden sm:flex-col";

/** Beside the picture and never over it, where they would hide a value. `children` follow the camera's controls. */
export function ViewControls({ plane, camera, children }: { plane: boolean; camera: Camera; children: ReactNode }) {
  return (
    <div data-passing className="flex shrink-0 gap-1.5 overflow-auto p-1.5 sm:flex-col">
      <div className={GROUP}>
        {!plane &&
          VIEWS.map(([name, text, title]) => (
            <Button key={name} look="quiet" small title={title} onClick={() => camera.fit(ORIENTATIONS[name])}>
              {text}
            </Button>
          ))}
        <Button look="quiet" small icon={Minus} label="Zoom out" onClick={() => camera.zoom(1 / ZOOM_STEP)} />
        <Button look="quiet" small icon={Plus} label="Zoom in" onClick={() => camera.zoom(ZOOM_STEP)} />
        <Button look="quiet" small icon={Maximize} label="Fit to window" onClick={() => camera.fit()} />
      </div>
      <div className={GROUP}>{children}</div>
    </div>
  );
}
