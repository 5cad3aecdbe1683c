import { ChevronDown, LoaderCircle } from "lucide-react";
import { useId } from "react";
import { counted } from "@/packages/views/numbers";
import { useLasting } from "../_lib/use-lasting";
import { amend } from "../_project/address";
import { Button } from "../_ui/button";
import { LevelIcon } from "../_ui/notice";
import type { Preview, PreviewedAnalysis } from "./use-preview";

const IDLE = {
  faults: "The model has faults, so it cannot be solved.",
  empty: "Results appear here as you model.",
  "no-analyses": "Add an analysis, and its verdict follows each edit.",
};
const ON_REQUEST = "This analysis takes a while, so it does not follow each edit.";
const BADGE = "shrink-0 rounded-full border px-2 text-xs whitespace-nowrap";

const warningsOf = ({ solved }: PreviewedAnalysis) =>
  solved?.result.status === "ok" ? solved.result.warnings.map(({ message }) => message) : [];

const isWorrying = ({ solved, request }: PreviewedAnalysis) =>
  !request && (solved?.result.verdict.level === "danger" || solved?.result.verdict.level === "caution");

const textOf = ({ solved, request }: PreviewedAnalysis) =>
  request?.isMade ? "Solving…" : (solved?.result.verdict.text ?? (request ? ON_REQUEST : "Solving…"));

/** It turns only if the wait lasts, since each frame of it takes time from the solver. */
function Spinner() {
  const motion = useLasting(true) ? "animate-spin" : "";
  // The browser turns a span off the main thread, but not an SVG.
  return (
    <span role="img" aria-label="Solving" className={`mt-0.5 block size-fit shrink-0 text-muted ${motion}`}>
      <LoaderCircle size={15} />
    </span>
  );
}

/** An old verdict has no level: a green tick must never stand beside a model that has changed. */
function Level({
  analysis: { solved, isStale, request },
  idle,
}: {
  analysis: PreviewedAnalysis;
  idle: Preview["idle"];
}) {
  if (solved && !isStale) return <LevelIcon level={solved.result.verdict.level} />;
  if (idle) return <LevelIcon level="caution" />;
  if (request && !request.isMade) return <LevelIcon level="neutral" />;
  return <Spinner />;
}

function AllVerdicts({ preview: { analyses, shown, idle }, id }: { preview: Preview; id: string }) {
  return (
    <ul
      id={id}
      popover="auto"
      aria-label="All verdicts"
      className="m-auto max-h-[70vh] w-xl max-w-[85vw] rounded-lg border bg-panel p-1 text-ink shadow-lg supports-[position-area:bottom]:m-0 supports-[position-area:bottom]:mt-1 supports-[position-area:bottom]:[position-area:bottom_span-left]"
    >
      {analyses.map((analysis) => (
        <li key={analysis.id}>
          <button
            type="button"
            popoverTarget={id}
            popoverTargetAction="hide"
            aria-current={analysis === shown || undefined}
            onClick={() => amend({ analysis: analysis.id, mode: undefined })}
            className="flex w-full gap-2 rounded-md px-2 py-1.5 text-left wrap-anywhere hover:bg-wash aria-[current]:bg-accent/10"
          >
            <Level analysis={analysis} idle={idle} />
            <span className={analysis.isStale ? "text-muted" : ""}>
              <span className="font-semibold">{analysis.id}</span>
              {analysis.isStale && " (stale)"}: {textOf(analysis)}
              {warningsOf(analysis).map((message) => (
                <span key={message} className="block text-xs text-caution">
                  {message}
                </span>
              ))}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function attentionIn({ analyses, shown }: Preview): string {
  const warnings = shown ? warningsOf(shown).length : 0;
  const others = analyses.filter((analysis) => analysis !== shown && isWorrying(analysis)).length;
  return [warnings && counted(warnings, "warning"), others && `${counted(others, "other")} to look at`]
    .filter(Boolean)
    .join(", ");
}

/** One line of fixed height, so that the drawing below it never moves. */
export function PreviewVerdict({ preview }: { preview: Preview }) {
  const { shown, idle } = preview;
  const listId = useId();
  const text = idle ? IDLE[idle] : shown ? textOf(shown) : "Solving…";
  const isFresh = shown?.solved !== undefined && !shown.isStale;
  const attention = attentionIn(preview);
  return (
    <section
      aria-label="Live preview"
      aria-busy={!idle && !isFresh && shown?.request?.isMade !== false}
      className="flex h-10 shrink-0 items-center gap-2 border-b bg-panel pr-2 pl-4"
    >
      <span className="-mt-0.5">{shown ? <Level analysis={shown} idle={idle} /> : <LevelIcon level="neutral" />}</span>
      <p role="status" title={text} className={`w-0 flex-1 truncate ${isFresh ? "font-semibold" : "text-muted"}`}>
        {text}
      </p>
      {shown?.isStale && <span className={`${BADGE} border-caution bg-caution-wash text-caution`}>Stale</span>}
      {shown?.request && (
        <Button small look={shown.request.isMade ? "plain" : "primary"} onClick={shown.request.toggle}>
          {shown.request.isMade ? "Stop" : "Solve now"}
        </Button>
      )}
      {shown && (
        <>
          <span
            title="Worked out in this browser and not kept. Run to keep a result."
            className={`${BADGE} text-muted`}
          >
            Unsaved<span className="max-sm:hidden"> preview</span>
          </span>
          <Button small popoverTarget={listId} title="Every analysis, with its verdict and warnings">
            <span className="max-w-32 truncate">{shown.id}</span>
            {attention && <span className="text-caution max-sm:hidden">{attention}</span>}
            <ChevronDown size={12} />
          </Button>
          <AllVerdicts preview={preview} id={listId} />
        </>
      )}
    </section>
  );
}
