import nextAuth from "next-auth";
import { NextRequest } from "next/server";
import { readBody, SMALL_BODY_BYTES } from "../http/body";
import { errorResponse } from "../http/responses";
import { authOptions } from "./options";

type Context = { params: Promise<{ nextauth: string[] }> };

export async function handleAuth(request: NextRequest, context: Context): Promise<Response> {
  try {
    // next-auth would read a body of any size.
    const body = request.method === "POST" ? await readBody(request, SMALL_BODY_BYTES) : undefined;
    const capped = new NextRequest(request.url, { method: request.method, headers: request.headers, body });
    return await nextAuth(capped, context, authOptions());
  } catch (error) {
    return errorResponse(error);
  }
}
