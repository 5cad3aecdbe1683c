import type { TeamAccess } from "../access/policy";
import { convertFor } from "../converter/waiting-line";
import { db } from "../db/client";
import type { SentFile } from "../http/files";
import { Refusal } from "../refusal";
import { record } from "./audit";

export const hasLogo = async ({ teamId }: { teamId: string }) => (await db().teamLogo.count({ where: { teamId } })) > 0;

export async function getLogo({ teamId }: TeamAccess): Promise<SentFile> {
  const logo = await db().teamLogo.findUnique({ where: { teamId } });
  if (!logo) throw new Refusal("not-found", "The team has no logo.");
  return { ...logo, name: logo.mediaType === "image/png" ? "logo.png" : "logo.jpg" };
}

export async function logoAddress({ teamId }: TeamAccess): Promise<string | null> {
  const logo = await db().teamLogo.findUnique({ where: { teamId } });
  return logo && `data:${logo.mediaType};base64,${Buffer.from(logo.bytes).toString("base64")}`;
}

export async function setLogo(access: TeamAccess<"manage">, { file }: { file: Uint8Array }): Promise<void> {
  const { teamId } = access;
  const { mediaType } = await convertFor(access, "checkLogo", file);
  const logo = { mediaType, bytes: new Uint8Array(file) };
  await db().$transaction(async (transaction) => {
    await transaction.teamLogo.upsert({ where: { teamId }, create: { teamId, ...logo }, update: logo });
    await record(transaction, access, "team.logoSet", "gave the team a new logo");
  });
}

export const removeLogo = (access: TeamAccess<"manage">) =>
  db().$transaction(async (transaction) => {
    const { count } = await transaction.teamLogo.deleteMany({ where: { teamId: access.teamId } });
    if (count > 0) await record(transaction, access, "team.logoRemoved", "removed the team's logo");
  });
