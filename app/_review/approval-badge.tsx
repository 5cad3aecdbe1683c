import { BadgeCheck, CircleDashed, TriangleAlert } from "lucide-react";
import type { Project } from "../_lib/trpc";
import { Badge } from "../_ui/badge";

/** Give `revision` wherever another one may be on show, so that the approval is not taken for that one's. */
export function ApprovalBadge({ approval, revision }: { approval: Project["approval"]; revision?: number }) {
  const say = (state: string) => (revision ? `Rev. ${revision} ${state}` : state[0].toUpperCase() + state.slice(1));
  if (!approval) return <Badge icon={CircleDashed}>{say("unapproved")}</Badge>;
  return approval.isCurrentEngine ? (
    <Badge tone="good" icon={BadgeCheck}>
      {say("approved")}
    </Badge>
  ) : (
    <Badge tone="caution" icon={TriangleAlert}>
      {say(`approved on engine ${approval.engine}`)}
    </Badge>
  );
}
