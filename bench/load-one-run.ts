/** From a click on Run to the drawn result, through the queue, on an install as `npm start` makes it. */
import type { Page } from "playwright-core";
import { launchBrowser } from "../tests/browser/browser";
import { Install } from "../tests/support/install";
import { buildService, CHECKOUT } from "./checkout";
import { LoadClient, PASSWORD } from "./load-client";
import { variedModel } from "./load-user";
import { percentile } from "./percentile";

const BUDGET_MS = 500;
const RUNS = 9;
const EMAIL = "bench@example.com";

/** Timed in the page, until the frame after the one in which the drawing appears. */
async function timeRun(page: Page, projectId: string): Promise<number> {
  await page.goto(`/projects/${projectId}`);
  await page.locator('[aria-label="Live preview"][aria-busy="false"]').waitFor();
  // An engineer looks at the model first.
  await page.waitForTimeout(1000);
  return page.getByRole("button", { name: /^Run revision/ }).evaluate(async (button: HTMLElement) => {
    const start = performance.now();
    button.click();
    while (!document.querySelector('[aria-label="Analyses"] ~ * figure [data-pen]'))
      await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
}

export async function benchOneRun(): Promise<void> {
  buildService();
  const [install, browser] = [new Install({ root: CHECKOUT }), await launchBrowser()];
  try {
    const client = new LoadClient([(await install.start()).url]);
    await client.mutate("account", "signUp", { name: "Bench", email: EMAIL, password: PASSWORD });
    await client.signIn(EMAIL);
    const page = await browser.newPage({ baseURL: install.url, extraHTTPHeaders: { cookie: client.cookie } });
    const times: number[] = [];
    while (times.length < RUNS) {
      const { id } = await client.mutate("project", "createFromModel", { name: "Portal", model: variedModel() });
      times.push(await timeRun(page, id));
    }
    client.close();
    const median = percentile(times, 0.5);
    console.log(
      `From Run to the result on screen: median ${Math.round(median)} ms of ${RUNS} runs, ` +
        `${(median / BUDGET_MS).toFixed(2)} of its ${BUDGET_MS} ms; ${Math.round(times[0])} ms for the first after a start.`,
    );
  } finally {
    await browser.close();
    await install.stop();
  }
}
