import { expect, test } from "vitest";
import { portalToSize } from "../solver/sizing-models";
import { useSite } from "./site";

const { arrive } = useSite();

test("a failing frame is sized, and the design that is accepted passes its checks", async () => {
  const engineer = await arrive();
  const { page } = engineer;
  await engineer.signUp("Owner", "owner@example.com");
  const sizing = { compare: ["pinned"], currency: "EUR", prices: { steel: 2 } };
  await engineer.upload(portalToSize({ beam: { section: "IPE 160" }, sizing }));
  await engineer.see(/^B1 fails/);
  await engineer.run();
  await engineer.openAnalysis("sizing");
  await engineer.see("The cheapest design found has pinned joints");
  const figures = page.getByRole("table", { name: "Designs side by side" }).getByRole("rowheader");
  expect((await figures.allInnerTexts()).map((text) => text.trim())).toEqual([
    "Weight t",
    "Cost EUR",
    "Drift",
    "Period s",
    "αcr",
  ]);
  await engineer.see(/IPE 160.*IPE 270/);
  await engineer.expectAccessible();

  await engineer.button("Accept into the draft").click();
  await engineer.button("See its checks").click();
  await engineer.see(/^Everything passes/);
});
