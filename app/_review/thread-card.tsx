import { Check, Pin, Reply, RotateCcw } from "lucide-react";
import { useEffect, useRef, useState, type MouseEvent } from "react";
import { useClient, type Person, type Project, type Thread } from "../_lib/trpc";
import { ActionButton } from "../_ui/action";
import { Button } from "../_ui/button";
import { anchorName, viewOf } from "./anchors";
import { Composer } from "./composer";
import { splitAtMentions } from "./mentions";
import { Remark } from "./remark";

interface Props {
  project: Project;
  thread: Thread;
  people: Person[];
  isCurrent: boolean;
}

export function ThreadCard({ project, thread, people, isCurrent }: Props) {
  const client = useClient();
  const card = useRef<HTMLLIElement>(null);
  const [isReplying, setReplying] = useState(false);
  useEffect(() => {
    if (isCurrent) card.current?.scrollIntoView({ block: "nearest" });
  }, [isCurrent]);

  const { anchor, revision, comments, resolvedBy } = thread;
  const subject = { projectId: project.id, threadId: thread.id };
  const view = viewOf(thread, project.revision);
  const mayComment = project.can.includes("comment");
  function show(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", view);
  }

  return (
    <li
      ref={card}
      aria-label={anchorName(anchor)}
      className={`space-y-2 border-b p-3 ${isCurrent ? "bg-accent/5" : ""}`}
    >
      <div className="flex items-center gap-2 text-xs">
        <a
          href={view}
          onClick={show}
          title="Show what they saw"
          className="flex min-w-0 items-center gap-1 link font-medium"
        >
          <Pin size={12} className="shrink-0" />
          <span className="truncate">{anchorName(anchor)}</span>
        </a>
        <span className="flex-1 whitespace-nowrap text-muted">revision {revision}</span>
        {mayComment && (
          <ActionButton
            look="quiet"
            small
            icon={resolvedBy ? RotateCcw : Check}
            act={() => client.comment.resolve.mutate({ ...subject, resolved: !resolvedBy })}
          >
            {resolvedBy ? "Reopen" : "Resolve"}
          </ActionButton>
        )}
      </div>
      {comments.map(({ id, author, body, mentions, createdAt }) => (
        <Remark key={id} author={author.name} at={createdAt}>
          {splitAtMentions(
            body,
            people.filter((person) => mentions.includes(person.id)),
          ).map((piece, index) => (
            <span key={index} className={index % 2 ? "font-medium text-accent" : undefined}>
              {piece}
            </span>
          ))}
        </Remark>
      ))}
      {resolvedBy && <p className="pl-8 text-xs wrap-anywhere text-good">Resolved by {resolvedBy.name}</p>}
      {mayComment && isReplying && (
        <Composer
          label="Your reply"
          action="Send"
          people={people}
          autoFocus
          send={(words) => client.comment.reply.mutate({ ...subject, ...words }).then(() => setReplying(false))}
        >
          <Button look="quiet" className="h-7!" onClick={() => setReplying(false)}>
            Cancel
          </Button>
        </Composer>
      )}
      {mayComment && !isReplying && !resolvedBy && (
        <Button look="quiet" small icon={Reply} className="ml-6.5" onClick={() => setReplying(true)}>
          Reply
        </Button>
      )}
    </li>
  );
}
