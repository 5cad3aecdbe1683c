import { api, requireAccount } from "../_lib/server";
import { Profile } from "./profile";
import { SettingsPage } from "./settings-page";

export const metadata = { title: "Profile" };

export default async function ProfilePage() {
  const account = await requireAccount("/settings");
  return (
    <SettingsPage account={account}>
      <Profile initial={account} site={await (await api()).account.site()} />
    </SettingsPage>
  );
}
