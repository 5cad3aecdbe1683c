import { readFileSync } from "node:fs";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { Install, type InstallOptions } from "../support/install";
import { launchBrowser } from "./browser";
import { Visitor } from "./visitor";

/** Gives a test file a real install and a real browser. Any console error that a test does not take fails it. */
export function useSite(options?: InstallOptions) {
  const install = new Install(options);
  const visitors: Visitor[] = [];
  let browser: Browser;

  beforeAll(async () => {
    [browser] = await Promise.all([launchBrowser(), install.start()]);
  });
  afterEach(() => expect(visitors.flatMap((visitor) => visitor.takeErrors())).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await install.stop();
  });

  async function arrive(options?: BrowserContextOptions) {
    const visitor = await Visitor.arrive(browser, install.url, options);
    visitors.push(visitor);
    return visitor;
  }
  return { install, arrive };
}

export const referenceCase = (name: string) =>
  JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8"));

/** Chromium itself logs every answer that is not a success. */
export const refusal = (status: number) => expect.stringContaining(`status of ${status}`);

export const eventually = <Value>(look: () => Promise<Value>) => expect.poll(look, { timeout: 60_000 });
