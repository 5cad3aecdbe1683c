import { requireAccount } from "../../_lib/server";
import { SettingsPage } from "../settings-page";
import { Tokens } from "./tokens";

export const metadata = { title: "API tokens" };

export default async function TokensPage() {
  return (
    <SettingsPage account={await requireAccount("/settings/tokens")}>
      <Tokens />
    </SettingsPage>
  );
}
