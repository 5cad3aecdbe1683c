import { Ban, LoaderCircle } from "lucide-react";
import { counted } from "@/packages/views/numbers";
import { isActive, type Run } from "../_lib/trpc";
import { LevelIcon, type Level } from "../_ui/notice";

const GRAVEST_FIRST: Level[] = ["danger", "caution", "neutral", "good"];

function Outcome({ status, summary }: Pick<Run, "status" | "summary">) {
  if (isActive({ status })) {
    return (
      <>
        <LoaderCircle size={15} className="mt-0.5 shrink-0 animate-spin text-muted" />
        {status === "queued" ? "Queued" : "Running"}
      </>
    );
  }
  if (status === "cancelled") {
    return (
      <>
        <Ban size={15} className="mt-0.5 shrink-0 text-muted" />
        Cancelled
      </>
    );
  }
  const analyses = summary?.analyses ?? [];
  const gravest = GRAVEST_FIRST.flatMap((level) => analyses.filter(({ verdict }) => verdict.level === level)).at(0);
  const text = status === "failed" ? "The run failed" : (gravest?.verdict.text ?? "No analyses");
  return (
    <>
      <LevelIcon level={status === "failed" ? "danger" : (gravest?.verdict.level ?? "neutral")} />
      <span className="truncate" title={text}>
        {gravest && <span className="mr-1 text-muted">{gravest.id} </span>}
        {text}
      </span>
      {analyses.length > 1 && (
        <span className="shrink-0 text-muted" title={counted(analyses.length, "analysis", "analyses")}>
          +{analyses.length - 1}
        </span>
      )}
    </>
  );
}

/** A run in one line: its state, or its gravest verdict. */
export function RunOutcome({ run }: { run: Pick<Run, "status" | "summary"> }) {
  return (
    <span className="flex min-w-0 gap-2">
      <Outcome status={run.status} summary={run.summary} />
    </span>
  );
}
