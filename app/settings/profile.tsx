"use client";
import { Check, Download } from "lucide-react";
import { useAccount, useClient, type Account, type Site } from "../_lib/trpc";
import { AskButton } from "../_ui/action";
import { Badge } from "../_ui/badge";
import { buttonClass } from "../_ui/button";
import { Field } from "../_ui/field";
import { Row } from "../_ui/rows";
import { CARD_CLASS, Section } from "../_ui/section";
import { CurrentPassword } from "./current-password";

function Address({ account, site }: { account: Account; site: Site }) {
  const client = useClient();
  const awaited = account.pendingEmail ?? (account.verified ? null : account.email);
  const how = site.mail ? "follow the link that was mailed there" : "ask whoever runs this install for the link";
  const waiting = account.pendingEmail ? `To move to ${awaited}, ${how}.` : `To confirm it, ${how}.`;
  return (
    <Row title="Email address" detail={`${account.email}${awaited ? ` · ${waiting}` : ""}`}>
      {account.verified ? (
        <Badge tone="good" icon={Check}>
          Confirmed
        </Badge>
      ) : (
        <Badge tone="caution">Not confirmed</Badge>
      )}
      {awaited && site.mail && (
        <AskButton
          button={{ children: "Mail it again" }}
          title="Mail the link again"
          about={`It goes to ${awaited}, and the earlier link stops working.`}
          action="Send"
          submit={() => client.account.resendVerification.mutate()}
        />
      )}
      <AskButton
        button={{ children: "Change address" }}
        title="Change your address"
        about="It changes when you follow a link for the new address."
        action="Ask for the link"
        submit={(field) => client.account.changeEmail.mutate({ email: field("email"), password: field("password") })}
      >
        <Field label="New address" name="email" type="email" required />
        <CurrentPassword account={account} />
      </AskButton>
    </Row>
  );
}

export function Profile({ initial, site }: { initial: Account; site: Site }) {
  const account = useAccount(initial);
  const client = useClient();
  return (
    <>
      <Section title="Profile" about="Your name stands on your revisions, comments and reviews.">
        <ul className={`${CARD_CLASS} divide-y`}>
          <Row title="Name" detail={account.name}>
            <AskButton
              button={{ children: "Change name" }}
              title="Change your name"
              action="Save"
              submit={(field) => client.account.rename.mutate({ name: field("name") })}
            >
              <Field label="Name" name="name" defaultValue={account.name} autoComplete="name" required />
            </AskButton>
          </Row>
          <Address account={account} site={site} />
        </ul>
      </Section>
      <Section title="Your data">
        <ul className={`${CARD_CLASS} divide-y`}>
          <Row title="Export" detail="Your account and what you wrote, as one JSON file.">
            <a href="/api/page/me/export" download className={buttonClass()}>
              <Download size={14} />
              Export my data
            </a>
          </Row>
          <Row title="Delete the account" detail="Your teams keep their history, with your name on your work.">
            <AskButton
              button={{ children: "Delete account", className: "text-danger" }}
              title="Delete your account?"
              about="This cannot be undone. You leave every team, and nobody can open the projects of a team that has no other member."
              action="Delete for good"
              leavesTo="/sign-in"
              submit={(field) => client.account.delete.mutate({ password: field("password") })}
            >
              <CurrentPassword account={account} />
            </AskButton>
          </Row>
        </ul>
      </Section>
    </>
  );
}
