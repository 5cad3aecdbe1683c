import type { ReactNode } from "react";
import { Avatar } from "../_ui/avatar";
import { Time } from "../_ui/time";

export function Remark({
  author,
  did,
  at,
  children,
}: {
  author: string;
  did?: string;
  at: string;
  children: ReactNode;
}) {
  return (
    <div className="flex gap-2">
      <Avatar name={author} />
      <div className="min-w-0 pt-0.5 wrap-anywhere">
        <p>
          <span className="font-medium">{author}</span> {did}{" "}
          <span className="text-xs text-muted">
            <Time at={at} />
          </span>
        </p>
        <p className="whitespace-pre-wrap">{children}</p>
      </div>
    </div>
  );
}
