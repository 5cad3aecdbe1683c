import { formatPath, type Fault } from "@fixity/model";
import { counted } from "@/packages/views/numbers";
import { LevelIcon } from "../_ui/notice";

const MOST_LISTED = 500;

export function FaultList({ faults, onJump }: { faults: Fault[]; onJump: (fault: Fault) => void }) {
  return (
    <section aria-label="Faults" className="flex max-h-2/5 shrink-0 flex-col border-t">
      <h2 role="status" className="flex gap-2 bg-danger/8 px-4 py-2 font-semibold">
        <LevelIcon level="danger" />
        {counted(faults.length, "fault")}
        <span className="font-normal text-muted">
          Nothing is saved until the model is valid.
          {faults.length > MOST_LISTED && ` The first ${MOST_LISTED} are listed; all are marked in the text.`}
        </span>
      </h2>
      <ul className="overflow-y-auto">
        {faults.slice(0, MOST_LISTED).map((fault, index) => (
          <li key={index}>
            <button
              type="button"
              onClick={() => onJump(fault)}
              className="flex w-full items-baseline gap-3 border-t px-4 py-1.5 text-left hover:bg-wash"
            >
              <span className="min-w-14 shrink-0 text-muted">{fault.line && `Line ${fault.line}`}</span>
              <span className="wrap-anywhere">
                {fault.path.length > 0 && (
                  <code className="mr-2 font-mono text-xs font-semibold">{formatPath(fault.path)} </code>
                )}
                {fault.message}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
