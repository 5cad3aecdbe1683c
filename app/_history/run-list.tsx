import { Play } from "lucide-react";
import type { Run } from "../_lib/trpc";
import { useAddress } from "../_project/address";
import { Time } from "../_ui/time";
import { RunOutcome } from "../projects/run-outcome";

export function RunList({ label, runs }: { label: string; runs: Run[] }) {
  const { linkTo } = useAddress();
  return (
    <ul aria-label={label}>
      {runs.map((run) => (
        <li key={run.id}>
          <a
            {...linkTo({ tab: "results", run: run.id })}
            className="flex items-center gap-3 border-t px-4 py-2 hover:bg-wash"
          >
            <Play size={12} role="img" aria-label="Run" className="shrink-0 text-muted" />
            <RunOutcome run={run} />
            <span className="ml-auto max-w-64 shrink-0 truncate text-xs text-muted">
              {run.author.name} · <Time at={run.createdAt} />
            </span>
          </a>
        </li>
      ))}
    </ul>
  );
}
