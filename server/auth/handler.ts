import nextAuth from "next-auth";
import { NextRequest } from "next/server";
import { readBody, SMALL_BODY_BYTES } from "../http/body";
import { clientOf } from "../http/client";
import { refuseOtherSites } from "../http/own-page";
import { errorResponse } from "../http/responses";
import { authOptions } from "./options";

type Context = { params: Promise<{ nextauth: string[] }> };

export async function handleAuth(request: NextRequest, context: Context): Promise<Response> {
  try {
    if (request.method === "POST") refuseOtherSites(request);
    // next-auth would read a body of any size.
    const body = request.method === "POST" ? await readBody(request, SMALL_BODY_BYTES) : undefined;
    const capped = new NextRequest(request.url, { method: request.method, headers: request.headers, body });
    const device = { userAgent: (request.headers.get("user-agent") ?? "").slice(0, 300), client: clientOf(request) };
    return await nextAuth(capped, context, authOptions(device));
  } catch (error) {
    return errorResponse(error);
  }
}
