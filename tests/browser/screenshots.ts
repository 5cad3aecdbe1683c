/** Makes the pictures in docs/images from the examples, on a temporary install: `npm run screenshots`. */
import { join } from "node:path";
import { test } from "vitest";
import { ROOT } from "../support/command";
import { useSite } from "./site";

const { arrive } = useSite();

test("the manual's pictures", async () => {
  const engineer = await arrive({ viewport: { width: 1360, height: 860 }, colorScheme: "light" });
  const { page } = engineer;

  async function capture(name: string, figure: string) {
    await engineer.figure(figure);
    await page.locator(".animate-spin").waitFor({ state: "detached" });
    await page.mouse.move(0, 0);
    await page.screenshot({ path: join(ROOT, "docs", "images", `${name}.png`), animations: "disabled" });
  }

  await engineer.signUp("Owner", "owner@example.com");
  await engineer.openExample("Braced frame in fire");
  await engineer.run();
  await capture("results", "Diagram of My");
  await engineer.openAnalysis("fire");
  await capture("fire", "K against temperature");

  await engineer.openExample("Frame with end plates");
  await engineer.openTab("Joints");
  await capture("designer", "Moment against rotation");

  await page.emulateMedia({ colorScheme: "dark" });
  await engineer.openExample("Space frame");
  await capture("model", "The model");
}, 300_000);
