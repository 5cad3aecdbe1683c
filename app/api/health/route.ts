import { json } from "@/server/http/responses";
import { checkHealth } from "@/server/services/health";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const health = await checkHealth();
  return json(health, health.ok ? 200 : 503);
}
