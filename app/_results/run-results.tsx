import { IMMUTABLE, trpc, type Run } from "../_lib/trpc";
import { useAddress } from "../_project/address";
import { Unreadable } from "../_project/unreadable";
import { useRevision } from "../_project/use-revision";
import { Pending } from "../_ui/states";
import { Time } from "../_ui/time";
import { Analyses } from "./analyses";

/** A result is only ever drawn on the revision that it came from. */
export function RunResults({ run }: { run: Run }) {
  const { linkTo } = useAddress();
  const result = trpc.run.result.useQuery({ runId: run.id }, IMMUTABLE);
  const { query, check } = useRevision(run.projectId, run.revision);
  if (!result.data) return <Pending what="the result" query={result} />;
  if (!check) return <Pending what="the model" query={query} />;
  if (!check.ok) return <Unreadable revision={run.revision} faults={check.faults} />;
  const footer = (
    <>
      <a {...linkTo({ tab: "model", revision: String(run.revision) })} className="link">
        Revision {run.revision}
      </a>
      <p>Run by {run.author.name}</p>
      <Time at={run.createdAt} />
    </>
  );
  return <Analyses key={run.id} model={check.model} document={result.data} footer={footer} />;
}
