"use client";
import { keepPreviousData } from "@tanstack/react-query";
import { useDeferredValue, useState } from "react";
import { PAGED, trpc } from "../_lib/trpc";
import { Badge } from "../_ui/badge";
import { SearchBox } from "../_ui/search-box";
import { More, Row, Rows } from "../_ui/rows";
import { Section } from "../_ui/section";
import { Time } from "../_ui/time";

export function Accounts() {
  const [typed, setTyped] = useState("");
  const search = useDeferredValue(typed.trim());
  const feed = trpc.operator.accounts.useInfiniteQuery({ search }, { ...PAGED, placeholderData: keepPreviousData });
  const searchBox = <SearchBox label="Search accounts" placeholder="Name or address" text={typed} onType={setTyped} />;
  const accounts = feed.data?.pages.flatMap(({ items }) => items);
  return (
    <Section title="Accounts" about="The newest first. “fixity user” adds and resets them." actions={searchBox}>
      <Rows label="Accounts" query={feed} items={accounts} empty={`No name or address holds “${search}”.`}>
        {({ id, name, email, verified, twoStep, isOperator, lastSeenAt }) => (
          <Row key={id} title={name} detail={verified ? email : `${email}, not confirmed`}>
            {isOperator && <Badge>Operator</Badge>}
            {twoStep && <Badge>Two-step</Badge>}
            <span className="text-muted">
              {lastSeenAt ? (
                <>
                  seen <Time at={lastSeenAt} />
                </>
              ) : (
                "Not signed in"
              )}
            </span>
          </Row>
        )}
      </Rows>
      <More feed={feed} />
    </Section>
  );
}
