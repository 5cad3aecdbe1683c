"use client";
import { useClient, type Team } from "../_lib/trpc";
import { AskButton } from "../_ui/action";
import { Section } from "../_ui/section";
import { LibraryList } from "./library-list";

export function TeamLibrary({ team: { id: teamId, can } }: { team: Team }) {
  const client = useClient();
  return (
    <Section title="Library" about="Joints, sections and materials. Put them in and take copies from a project’s menu.">
      <LibraryList
        teamId={teamId}
        actions={({ id, name }) =>
          can.includes("create") && (
            <AskButton
              button={{ children: "Remove" }}
              title={`Remove “${name}” from the library?`}
              about="Models keep the copies that they took."
              action="Remove it"
              submit={() => client.library.remove.mutate({ teamId, itemId: id })}
            />
          )
        }
      />
    </Section>
  );
}
