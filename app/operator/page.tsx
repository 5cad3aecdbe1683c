import { notFound } from "next/navigation";
import { requireAccount } from "../_lib/server";
import { HomeBar } from "../_shell/top-bar";
import { PageBody } from "../_ui/section";
import { Accounts } from "./accounts";
import { Work } from "./work";

export const metadata = { title: "Operator" };

export default async function OperatorPage() {
  const account = await requireAccount("/operator");
  if (!account.isOperator) notFound();
  return (
    <>
      <HomeBar account={account} />
      <main>
        <h1 className="sr-only">Operator</h1>
        <PageBody>
          <Work />
          <Accounts />
        </PageBody>
      </main>
    </>
  );
}
