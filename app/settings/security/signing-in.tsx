"use client";
import { useState } from "react";
import { SsoButton } from "../../(account)/sso-button";
import { useAccount, useClient, type Account, type Site } from "../../_lib/trpc";
import { AskButton } from "../../_ui/action";
import { Field } from "../../_ui/field";
import { Row } from "../../_ui/rows";
import { CARD_CLASS, Section } from "../../_ui/section";
import { CurrentPassword } from "../current-password";
import { TwoStep } from "./two-step";

export function SigningIn({ initial, site }: { initial: Account; site: Site }) {
  const account = useAccount(initial);
  const client = useClient();
  const [isChanged, setChanged] = useState(false);
  const verb = account.hasPassword ? "Change" : "Set";
  const detail = isChanged ? "Your new password is set." : "A new one signs your other devices out.";
  return (
    <Section title="Signing in">
      <ul className={`${CARD_CLASS} divide-y`}>
        <Row title="Password" detail={<span role="status">{detail}</span>}>
          <AskButton
            button={{ children: `${verb} password` }}
            title={`${verb} your password`}
            action="Save"
            submit={async (field) => {
              await client.account.changePassword.mutate({ password: field("password"), newPassword: field("new") });
              setChanged(true);
            }}
          >
            <CurrentPassword account={account} />
            <Field
              label="New password"
              name="new"
              type="password"
              autoComplete="new-password"
              hint="At least 8 characters."
              required
            />
          </AskButton>
        </Row>
        <TwoStep account={account} />
        {site.sso && (
          <Row
            title="Single sign-on"
            detail={`Use it once from here to link it. Your address there must be ${account.email}.`}
          >
            <SsoButton site={site} next="/settings/security" />
          </Row>
        )}
      </ul>
    </Section>
  );
}
