import { BadgeCheck, Ban, Clock, GitCompareArrows, Undo2 } from "lucide-react";
import { comparisonOf } from "../_history/places";
import { RunList } from "../_history/run-list";
import { useClient, type Project, type Review, type Run } from "../_lib/trpc";
import { useAddress } from "../_project/address";
import { AskButton } from "../_ui/action";
import { Badge } from "../_ui/badge";
import { buttonClass } from "../_ui/button";
import { CARD_CLASS } from "../_ui/section";
import { NoteField } from "./note-field";
import { Remark } from "./remark";

const STATES = {
  open: { text: "Waiting", tone: "accent", icon: Clock, did: "" },
  approved: { text: "Approved", tone: "good", icon: BadgeCheck, did: "approved" },
  changesRequested: { text: "Changes asked for", tone: "caution", icon: Undo2, did: "asked for changes" },
  withdrawn: { text: "Withdrawn", tone: "plain", icon: Ban, did: "withdrew the request" },
} as const;

interface Props {
  project: Project;
  review: Review;
  runs: Run[];
  /** The last revision before this one that was approved. */
  since: number | undefined;
}

function Decisions({
  project,
  review: { id: reviewId, revision, hash, engine, canDecide },
}: Pick<Props, "project" | "review">) {
  const client = useClient();
  const subject = { projectId: project.id, reviewId };
  const mayWithdraw = project.can.includes("edit");
  if (!canDecide && !mayWithdraw) return null;
  const later = revision < project.revision ? ` It does not cover the latest, revision ${project.revision}.` : "";
  return (
    <div className="flex gap-2 border-t bg-canvas px-4 py-2.5">
      {canDecide && (
        <>
          <AskButton
            button={{ look: "primary", icon: BadgeCheck, children: "Approve" }}
            title={`Approve revision ${revision}`}
            about={`Your approval is recorded for good, for model ${hash.slice(0, 8)} and engine ${engine}.${later}`}
            action="Approve it"
            submit={(field) =>
              client.review.decide.mutate({ ...subject, verdict: "approved", message: field("message") })
            }
          >
            <NoteField label="Note" />
          </AskButton>
          <AskButton
            button={{ icon: Undo2, children: "Ask for changes" }}
            title={`Ask for changes to revision ${revision}`}
            action="Send it back"
            submit={(field) =>
              client.review.decide.mutate({ ...subject, verdict: "changesRequested", message: field("message") })
            }
          >
            <NoteField label="What must change" required />
          </AskButton>
        </>
      )}
      {mayWithdraw && (
        <AskButton
          button={{ look: "quiet", className: "ml-auto", children: "Withdraw" }}
          title="Withdraw the request?"
          action="Withdraw it"
          submit={() => client.review.withdraw.mutate(subject)}
        />
      )}
    </div>
  );
}

export function ReviewCard({ project, review, runs, since }: Props) {
  const { address, linkTo } = useAddress();
  const { id, revision, hash, engine, requester, reviewer, message, createdAt, status, decision } = review;
  const { text, tone, icon, did } = STATES[status];
  const from = since ?? revision - 1;
  return (
    <article
      aria-label={`Review of revision ${revision}`}
      className={`${CARD_CLASS} ${address.review === id ? "border-accent" : ""}`}
    >
      <div className="flex flex-wrap items-center gap-2 px-4 pt-3">
        <h3 className="font-semibold">Revision {revision}</h3>
        <Badge tone={tone} icon={icon}>
          {text}
        </Badge>
        <span title={`SHA-256 ${hash}`} className="flex-1 text-xs whitespace-nowrap text-muted">
          model <span className="font-mono">{hash.slice(0, 8)}</span> · engine {engine}
        </span>
        {from > 0 && (
          <a
            {...linkTo(comparisonOf(from, revision, { toRun: review.runIds[0] }))}
            className={buttonClass("quiet", true)}
          >
            <GitCompareArrows size={14} />
            Changes since revision {from}
          </a>
        )}
        <a {...linkTo({ tab: "model", revision: String(revision) })} className={buttonClass("plain", true)}>
          Open the model
        </a>
      </div>
      <div className="space-y-3 px-4 py-3">
        <Remark author={requester.name} did={`asked ${reviewer?.name ?? "for a review"}`} at={createdAt}>
          {message}
        </Remark>
        {decision && (
          <Remark author={decision.author.name} did={did} at={decision.createdAt}>
            {decision.message}
          </Remark>
        )}
      </div>
      <RunList label="Runs under review" runs={runs} />
      {status === "open" && <Decisions project={project} review={review} />}
    </article>
  );
}
