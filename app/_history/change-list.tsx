import type { Change } from "@fixity/history";
import { Minus, Pencil, Plus } from "lucide-react";
import { useState } from "react";
import { counted } from "@/packages/views/numbers";
import { Button } from "../_ui/button";

const KINDS = {
  added: { Icon: Plus, ink: "text-green" },
  removed: { Icon: Minus, ink: "text-muted" },
  changed: { Icon: Pencil, ink: "text-orange" },
};
const AT_FIRST = 40;

function Group({ title, changes }: { title: string; changes: Change[] }) {
  const [isWhole, setWhole] = useState(false);
  return (
    <div className="px-4 py-2.5">
      <p className="mb-1 text-xs font-medium text-muted">{title}</p>
      <ul aria-label={`Changes: ${title}`} className="space-y-1">
        {(isWhole ? changes : changes.slice(0, AT_FIRST)).map(({ kind, path, text }) => {
          const { Icon, ink } = KINDS[kind];
          return (
            <li key={JSON.stringify(path)} className="flex gap-2 wrap-anywhere">
              <Icon size={12} className={`mt-1 shrink-0 ${ink}`} />
              {text}
            </li>
          );
        })}
      </ul>
      {!isWhole && changes.length > AT_FIRST && (
        <Button small className="mt-2" onClick={() => setWhole(true)}>
          Show {counted(changes.length - AT_FIRST, "more change")}
        </Button>
      )}
    </div>
  );
}

export function ChangeList({ changes }: { changes: Change[] }) {
  if (changes.length === 0) return <p className="px-4 py-3 text-muted">The two models are the same.</p>;
  return (
    <div className="divide-y">
      {[...new Set(changes.map(({ group }) => group))].map((title) => (
        <Group key={title} title={title} changes={changes.filter(({ group }) => group === title)} />
      ))}
    </div>
  );
}
