import type { Member, Model } from "@fixity/model";
import { Button } from "../_ui/button";
import { InspectorSection } from "../_ui/facts";

/** `joint` is one of the model's, to put on that end. */
export type OnDesign = (member: string, end: "start" | "end", joint?: string) => void;

export function EndJoints({ model, member, onDesign }: { model: Model; member: Member; onDesign: OnDesign }) {
  return (
    <InspectorSection title="Joints">
      {(["start", "end"] as const).map((end) => (
        <div key={end} className="flex items-center gap-1.5">
          <span className="flex-1 text-muted">{end === "start" ? "Start" : "End"}</span>
          {model.joints.size > 0 && (
            <select
              aria-label={`Use a joint at the ${end}`}
              value=""
              onChange={({ target }) => onDesign(member.id, end, target.value)}
              className="h-6 w-20 rounded-md border border-edge bg-panel px-0.5 text-xs font-medium"
            >
              <option value="" hidden>
                Use…
              </option>
              {Array.from(model.joints.keys(), (id) => (
                <option key={id} value={id}>
                  {id}
                </option>
              ))}
            </select>
          )}
          <Button small aria-label={`Design joint at the ${end}`} onClick={() => onDesign(member.id, end)}>
            Design joint
          </Button>
        </div>
      ))}
    </InspectorSection>
  );
}
