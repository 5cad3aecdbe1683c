import { z } from "zod";
import { connect } from "@/server/db/client";
import { requireMigrated } from "@/server/db/migrate";
import * as inputs from "@/server/inputs";
import { addAccount, PASSWORD_LINK_DAYS } from "@/server/services/accounts";
import { runningInstall } from "./launcher/data-folder";
import { requireSupportedNode } from "./launcher/node-version.mjs";
import { MIGRATIONS } from "./launcher/paths";
import { localAddress, readSettings } from "./launcher/settings";

const person = z.object({ email: inputs.email, name: inputs.personName });

function findInstall(data: string | undefined): { databaseUrl: string; address: string } {
  const settings = readSettings({ data });
  const running = runningInstall(settings.data);
  const databaseUrl = settings.databaseUrl ?? running?.databaseUrl;
  if (databaseUrl) {
    return {
      databaseUrl,
      address: settings.publicUrl ?? running?.address ?? localAddress(settings.host, settings.port),
    };
  }
  throw new Error(
    running
      ? `The Fixity at ${running.address} uses an outside database. Set DATABASE_URL as it was set for \`fixity serve\`.`
      : `Fixity is not running on the data in ${settings.data}. Start it with \`fixity serve\`, or set FIXITY_DATA.`,
  );
}

/** Only the token goes to stdout, so that a script can capture it. */
export async function addUser(
  email: string,
  options: { token?: boolean; name?: string; data?: string },
): Promise<void> {
  requireSupportedNode();
  const parsed = person.safeParse({ email, name: options.name ?? email.split("@")[0] });
  if (!parsed.success) throw new Error(parsed.error.issues[0].message);
  const { databaseUrl, address } = findInstall(options.data);
  await requireMigrated(databaseUrl, MIGRATIONS);

  const database = connect(databaseUrl);
  try {
    const account = await addAccount(database, { ...parsed.data, withApiToken: options.token ?? false });
    console.error(
      `Made an account for ${parsed.data.email}. This link sets its password, once, within ${PASSWORD_LINK_DAYS} days:`,
    );
    console.error(address + account.passwordPath);
    if (account.apiToken) console.log(account.apiToken);
  } finally {
    await database.$disconnect();
  }
}
