import { requireAccount } from "../_lib/server";
import { HomeBar } from "../_shell/top-bar";
import { InboxList } from "./inbox-list";

export const metadata = { title: "Inbox" };

export default async function InboxPage() {
  return (
    <>
      <HomeBar account={await requireAccount("/inbox")} />
      <main className="mx-auto max-w-3xl px-6 py-8">
        <h1 className="sr-only">Inbox</h1>
        <InboxList />
      </main>
    </>
  );
}
