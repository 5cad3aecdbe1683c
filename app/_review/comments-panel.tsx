import { X } from "lucide-react";
import { useState } from "react";
import { trpc, type Project } from "../_lib/trpc";
import { amend, useAddress } from "../_project/address";
import { Button } from "../_ui/button";
import { Choices } from "../_ui/choices";
import { Pending } from "../_ui/states";
import { NewThread } from "./new-thread";
import { ThreadCard } from "./thread-card";

interface Props {
  project: Project;
  hasDraft: boolean;
}

function Threads({ project, hasDraft, shelf }: Props & { shelf: string }) {
  const { address } = useAddress();
  const query = trpc.comment.threads.useQuery({ projectId: project.id });
  const everyone = trpc.sharing.people.useQuery({ projectId: project.id });
  // Without the people, a mention would reach nobody.
  const people = everyone.data;
  if (!query.data || !people) return <Pending what="the comments" query={people ? query : everyone} />;
  const shown = query.data.filter(({ id, resolvedAt }) => id === address.thread || !resolvedAt === (shelf === "open"));
  return (
    <div tabIndex={0} className="flex-1 overflow-y-auto">
      {project.can.includes("comment") && <NewThread {...{ project, people, hasDraft }} />}
      {shown.length === 0 && <p className="px-4 py-8 text-center text-muted">No thread is {shelf}.</p>}
      <ul aria-label="Threads">
        {shown.map((thread) => (
          <ThreadCard key={thread.id} {...{ project, thread, people }} isCurrent={thread.id === address.thread} />
        ))}
      </ul>
    </div>
  );
}

const SHELVES = [
  { id: "open", text: "Open" },
  { id: "resolved", text: "Resolved" },
];

/** Beside any tab when the address asks for it, and always beside the reviews. */
export function CommentsPanel(props: Props) {
  const { address } = useAddress();
  const [shelf, setShelf] = useState("open");
  const isReview = address.tab === "review";
  const isOpen = isReview || address.comments !== undefined;
  // Once opened it stays, with whatever has been typed in it.
  const [wasOpened, setOpened] = useState(false);
  if (isOpen && !wasOpened) setOpened(true);
  if (!wasOpened) return null;
  return (
    <aside
      aria-label="Comments"
      hidden={!isOpen}
      className="flex shrink-0 flex-col border-l bg-panel max-md:h-1/2 max-md:border-t md:w-84"
    >
      <div className="flex h-10 shrink-0 items-center gap-1 border-b pr-2 pl-3">
        <h2 className="flex-1 font-semibold">Comments</h2>
        <Choices
          label="Threads to show"
          choices={SHELVES}
          chosen={shelf}
          onChoose={(id) => {
            setShelf(id);
            amend({ thread: undefined });
          }}
        />
        {!isReview && (
          <Button
            look="quiet"
            small
            icon={X}
            label="Close the comments"
            onClick={() => amend({ comments: undefined, thread: undefined })}
          />
        )}
      </div>
      <Threads {...props} shelf={shelf} />
    </aside>
  );
}
