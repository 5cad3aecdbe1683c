import type { Caller } from "../auth/caller";
import { db } from "../db/client";
import { notFound } from "../refusal";
import { newestFirst, type Paged } from "./page";
import { idOf } from "./rows";

// The first that matches counts: Edge also calls itself Chrome, Chrome Safari, and Android Linux.
const BROWSERS = { Edg: "Edge", OPR: "Opera", Firefox: "Firefox", Chrom: "Chrome", Safari: "Safari" };
const SYSTEMS = {
  Android: "Android",
  iPhone: "iPhone",
  iPad: "iPad",
  Windows: "Windows",
  Mac: "macOS",
  Linux: "Linux",
};

function deviceName(userAgent: string): string {
  const among = (names: Record<string, string>) =>
    Object.entries(names).find(([mark]) => userAgent.includes(mark))?.[1];
  return [among(BROWSERS) ?? "A browser", among(SYSTEMS)].filter(Boolean).join(" on ");
}

export async function listDevices({ id: userId, proof }: Caller, { page }: Paged) {
  const signIns = await db().signIn.findMany(newestFirst({ userId, expiresAt: { gt: new Date() } }, page));
  return signIns.map(({ id, userAgent, client, createdAt, lastUsedAt }) => ({
    ...{ id, userAgent, client, createdAt },
    name: deviceName(userAgent),
    lastUsedAt: lastUsedAt ?? createdAt,
    current: id === proof.id,
  }));
}

export async function revokeDevice({ id: userId }: Caller, { deviceId }: { deviceId: string }): Promise<void> {
  const { count } = await db().signIn.deleteMany({ where: { userId, id: idOf("device", deviceId) } });
  if (count === 0) throw notFound("device");
}
