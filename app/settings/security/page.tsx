import { api, requireAccount } from "../../_lib/server";
import { SettingsPage } from "../settings-page";
import { Devices } from "./devices";
import { SigningIn } from "./signing-in";

export const metadata = { title: "Security" };

export default async function SecurityPage() {
  const account = await requireAccount("/settings/security");
  return (
    <SettingsPage account={account}>
      <SigningIn initial={account} site={await (await api()).account.site()} />
      <Devices />
    </SettingsPage>
  );
}
