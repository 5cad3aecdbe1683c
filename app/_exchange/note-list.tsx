import type { ImportNote } from "@fixity/exchange";
import { ArrowRightLeft, Check, Minus, TriangleAlert } from "lucide-react";

const GRAVE = { isGrave: true, Icon: TriangleAlert, ink: "text-caution" };

/** The gravest first. */
const GROUPS = [
  { ...GRAVE, kind: "left-out", title: "Left out, which changes the forces" },
  { ...GRAVE, kind: "converted", title: "Converted, which changes the forces" },
  { ...GRAVE, kind: "taken", title: "Taken, which changes the forces" },
  { isGrave: false, kind: "left-out", title: "Left out", Icon: Minus, ink: "text-muted" },
  { isGrave: false, kind: "converted", title: "Converted", Icon: ArrowRightLeft, ink: "text-accent" },
  { isGrave: false, kind: "taken", title: "Taken", Icon: Check, ink: "text-good" },
];

export function NoteList({ notes }: { notes: ImportNote[] }) {
  if (notes.length === 0) return null;
  return (
    <div className="divide-y overflow-hidden rounded-lg border">
      {GROUPS.map(({ isGrave, kind, title, Icon, ink }) => {
        const own = notes.filter((note) => note.kind === kind && Boolean(note.changesForces) === isGrave);
        return (
          own.length > 0 && (
            <div key={title} className={`px-3 py-2 ${isGrave ? "bg-caution-wash" : ""}`}>
              <p className="mb-1 text-xs font-medium text-muted">{title}</p>
              <ul aria-label={title} className={kind === "taken" ? "flex flex-wrap gap-x-4 gap-y-1" : "space-y-1"}>
                {own.map(({ message }, index) => (
                  <li key={index} className="flex gap-2 wrap-anywhere">
                    <Icon size={13} className={`mt-0.75 shrink-0 ${ink}`} />
                    {message}
                  </li>
                ))}
              </ul>
            </div>
          )
        );
      })}
    </div>
  );
}
