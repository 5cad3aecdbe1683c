import { expect, test } from "vitest";
import { clientAddress } from "./client";

test.each([
  ["", "127.0.0.1", "127.0.0.1"],
  ["http://fixity.example.com", "192.0.2.9", "192.0.2.9"],
  ["http://fixity.example.com", "127.0.0.1", "192.0.2.2"],
  ["https://fixity.example.com", "192.0.2.9", "192.0.2.2"],
])("with FIXITY_URL=%s, a forwarded request from %s counts against %s", (publicUrl, remoteAddress, client) => {
  const request = { headers: { "x-forwarded-for": "192.0.2.1, 192.0.2.2" }, socket: { remoteAddress } };
  expect(clientAddress(request, publicUrl)).toBe(client);
});
