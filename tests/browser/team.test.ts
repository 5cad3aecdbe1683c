import { beforeAll, describe, expect, test } from "vitest";
import portal from "@/examples/portal-semi-rigid.json";
import { labels, strokes } from "./geometry";
import { eventually, refusal, useSite } from "./site";
import type { Visitor } from "./visitor";

const { arrive } = useSite();

const REVIEWER = "<b>Reviewer</b>";
const REMARK = '<img src="x" alt="planted"> Is <i>this</i> deep enough?';

function portalWith({ beam = "IPE 300", wind = 100, q = -20 }) {
  const model = structuredClone(portal);
  model.members.B1.section = beam;
  model.loadCases.W.loads[0].fx = wind;
  model.loadCases.G.loads[0].q = q;
  return JSON.stringify(model, null, 1);
}

const changesIn = (visitor: Visitor) => visitor.region("What changed").getByRole("listitem").allTextContents();
const entry = (visitor: Visitor, revision: number) =>
  visitor.page.getByRole("listitem", { name: `Revision ${revision}` });

describe("an owner, an engineer and a reviewer take a frame to approval", () => {
  let owner: Visitor;
  let engineer: Visitor;
  let reviewer: Visitor;
  let project: string;

  beforeAll(async () => {
    [owner, engineer, reviewer] = [await arrive(), await arrive(), await arrive({ colorScheme: "dark" })];
  });

  test("the owner invites the two, and a withdrawn invitation admits nobody", async () => {
    await owner.signUp("Owner", "owner@example.com");
    const withdrawn = await owner.makeInvitation("Owner's team", "Admin");
    await owner.button("Withdraw").click();
    await owner.see("No invitation is open.");
    await engineer.page.goto(withdrawn);
    await engineer.see("This invitation does not work");

    await engineer.page.goto(await owner.makeInvitation("Owner's team", "Engineer"));
    await engineer.fillAccount("Engineer", "engineer@example.com");
    await reviewer.page.goto(await owner.makeInvitation("Owner's team", "Reviewer"));
    await reviewer.see("as reviewer");
    await reviewer.expectAccessible();
    await reviewer.fillAccount(REVIEWER, "reviewer@example.com");

    await owner.page.reload();
    expect(await owner.field(`Role of ${REVIEWER}`).inputValue()).toBe("reviewer");
    await owner.expectAccessible();
  });

  test("each sees who else is there, and only the controls of their role", async () => {
    await owner.openExample(portal.name);
    project = new URL(owner.page.url()).pathname;
    await owner.run();
    for (const visitor of [engineer, reviewer]) await visitor.page.goto(project);
    await owner.page.getByRole("img", { name: /^Also here: (?=.*Engineer)(?=.*<b>Reviewer<\/b>)/ }).waitFor();

    const offered = (visitor: Visitor) =>
      Promise.all(
        [visitor.button("Share"), visitor.button("Run revision 1"), visitor.link("JSON")].map((each) => each.count()),
      );
    for (const visitor of [engineer, reviewer]) await visitor.figure("The model");
    expect(await offered(owner)).toEqual([1, 1, 1]);
    expect(await offered(engineer)).toEqual([0, 1, 1]);
    expect(await offered(reviewer)).toEqual([0, 0, 0]);
  });

  test("edits to different things merge by themselves", async () => {
    for (const visitor of [owner, engineer]) await visitor.openTab("JSON");
    await owner.replaceText(portalWith({ wind: 80 }));
    await engineer.replaceText(portalWith({ q: -22 }));
    await owner.saveRevision("Less wind", 2);
    await engineer.see("Owner saved revision 2 while you edited revision 1");
    await engineer.saveRevision("Heavier roof", 3);
    await engineer.see("Revision 3 joins your edits");
    await engineer.button("See all the changes").click();
    await eventually(() => changesIn(engineer)).toEqual([
      "G on B1: q -20 kN/m in z → q -22 kN/m in z",
      "W on node B: fx 100 kN → fx 80 kN",
    ]);
  });

  test("edits to one thing clash, and settling it loses no other edit", async () => {
    await owner.see("Saved as revision 3");
    await engineer.openTab("JSON");
    await owner.replaceText(portalWith({ beam: "IPE 360", wind: 70, q: -22 }));
    await engineer.replaceText(portalWith({ beam: "IPE 330", wind: 80, q: -24 }));
    await owner.saveRevision("Deeper beam", 4);
    await engineer.field("What changed").fill("A beam that fits");
    await engineer.button("Save revision").click();

    const clash = engineer.dialog("Merge with revision 4").getByRole("group", { name: "Member B1, section" });
    await clash.getByRole("radio", { name: "IPE 360" }).waitFor();
    expect(engineer.takeErrors()).toEqual([refusal(409)]);
    expect(await engineer.button("Save as revision 5").isDisabled()).toBe(true);
    await clash.getByRole("radio", { name: "Keep mine IPE 330" }).check();
    await engineer.expectAccessible();
    await engineer.answer("Save as revision 5");
    await engineer.see("Saved as revision 5");
    await engineer.run();
  });

  test("the history tells what changed, and what that did", async () => {
    await reviewer.openTab("History");
    await entry(reviewer, 5).getByRole("list").getByRole("link").waitFor();
    expect(await reviewer.button("Restore").count()).toBe(0);
    await entry(reviewer, 5).getByRole("link", { name: "Changes" }).click();
    await reviewer.field("From").selectOption("1");
    await eventually(() => changesIn(reviewer)).toEqual([
      "B1: IPE 300 → IPE 330",
      "G on B1: q -20 kN/m in z → q -24 kN/m in z",
      "W on node B: fx 100 kN → fx 70 kN",
    ]);
    const drawing = await reviewer.figure("The changes");
    expect(await labels(drawing, "name")).toContain("B1 changed");
    const [start, end] = (await strokes(drawing, "hue-orange"))[0];
    expect(start.y).toBe(end.y);

    // 10 m of HEA 240 and 6 m of beam, at the makers' 60.3, 42.2 and 49.1 kg/m.
    const weights = await reviewer.page.getByRole("row", { name: "Steel weight" }).getByRole("cell").allTextContents();
    expect(Math.abs(parseFloat(weights[0]) - (603 + 6 * 42.2))).toBeLessThan(1);
    expect(Math.abs(parseFloat(weights[1]) - (603 + 6 * 49.1))).toBeLessThan(1);
    expect(weights[2]).toBe("+4.8 %");
    expect(await reviewer.page.getByRole("row", { name: "Fire time" }).count()).toBe(0);
    await reviewer.expectAccessible();

    await reviewer.button("Trends").click();
    await eventually(async () => (await reviewer.figure("Critical factor")).locator(".recharts-line-dot").count()).toBe(
      2,
    );
    await reviewer.expectAccessible();
  });

  test("a comment on a member reaches whom it mentions, as text, and leads back to its view", async () => {
    await reviewer.openTab("Results");
    await reviewer.openAnalysis("second-order");
    await reviewer.button("Comments").click();
    await reviewer.field("Pin to").selectOption("Member B1");
    await reviewer.field("Comment").fill(`${REMARK} @eng`);
    await reviewer.page.getByRole("group", { name: "Mention" }).waitFor();
    await reviewer.page.keyboard.press("Enter");
    await reviewer.page.keyboard.press("ControlOrMeta+Enter");
    await owner.button("Comments, 1 open").waitFor();

    await engineer.link("Inbox, 1 unread").click();
    await engineer.see(`${REMARK} @Engineer`);
    await engineer.expectAccessible();
    await engineer.page.getByRole("list", { name: "Messages" }).getByRole("link").click();
    await engineer.link("Member B1").click();
    await engineer.region("Verdict").waitFor();
    const address = Object.fromEntries(new URL(engineer.page.url()).searchParams);
    expect(address).toMatchObject({ tab: "results", analysis: "second-order", select: "member:B1" });
    const thread = engineer.page.getByRole("listitem", { name: "Member B1" });
    expect(await thread.textContent()).toContain(REVIEWER);
    expect(await thread.textContent()).toContain(REMARK);
    expect(await thread.locator("img, b, i").count()).toBe(0);

    await engineer.button("Reply").click();
    await engineer.field("Your reply").fill("Yes, with the lighter wind.");
    await engineer.button("Send").click();
    await reviewer.see("Yes, with the lighter wind.");
    await reviewer.expectAccessible();
    await reviewer.button("Resolve").click();
    await engineer.see(`Resolved by ${REVIEWER}`);
    await owner.button("Comments").waitFor();
  });

  test("the reviewer approves what its author cannot", async () => {
    await engineer.openTab("Review");
    await engineer.button("Ask for review").click();
    await engineer.answer("Ask", { "What to look at": "The sway, please." });
    await engineer.see("Waiting");
    expect(await engineer.button("Approve").count()).toBe(0);

    await reviewer.openTab("Review");
    await reviewer.see("The sway, please.");
    await reviewer.expectAccessible();
    await reviewer.button("Approve").click();
    await reviewer.answer("Approve it", { Note: "Checked by hand." });
    await engineer.see(`Revision 5 was approved by ${REVIEWER}`);
    await owner.see("Rev. 5 approved");
  });

  test("restoring makes a new revision, which is not approved", async () => {
    await owner.openTab("History");
    await entry(owner, 5).getByRole("button", { name: "Name" }).click();
    await owner.answer("Save", { Name: "Tender" });
    await entry(owner, 1).getByRole("button", { name: "Restore" }).click();
    await owner.answer("Restore it");
    await owner.see("Rev. 6 unapproved");
    expect(await entry(owner, 5).textContent()).toMatch(/Tender.*Approved/);
    await owner.expectAccessible();
    await engineer.see("The approval of revision 5 does not carry over.");
    await engineer.page.goto(`${project}?tab=history&history=compare&from=1&to=6`);
    await engineer.see("The two models are the same.");
  });

  test("a joint goes into the library, and a copy comes out", async () => {
    await owner.button("Project menu").click();
    await owner.button("Team library").click();
    await owner.field("Name in the library").fill("Office end plate");
    await owner.button("Put in the library").click();
    await owner.button("Take a copy").click();
    await owner.answer("Copy into the model", { "Its id in the model": "J2" });
    await owner.see("Revision 7 has the joint J2.");
    await owner.expectAccessible();
    await owner.page.keyboard.press("Escape");
    await entry(owner, 7).getByRole("link", { name: "Changes" }).click();
    await eventually(() => changesIn(owner)).toEqual([expect.stringMatching(/^Joint J2 added: law multilinear/)]);
  });

  test("a read-only link shows the results with no account, until it is revoked", async () => {
    await owner.button("Share").click();
    await owner.button("Make a read-only link").click();
    const link = await owner.field("The read-only link").inputValue();
    await owner.expectAccessible();
    const client = await arrive();
    await client.page.goto(link);
    await client.figure("The model");
    await client.openTab("Results");
    await client.region("Verdict").waitFor();
    expect(await client.page.getByRole("button", { name: /^(Run|Comments|Share)/ }).count()).toBe(0);
    await client.expectAccessible();

    await client.page.goto("about:blank");
    await owner.button("Revoke the link").click();
    await owner.button("Make a read-only link").waitFor();
    await client.page.goto(link);
    await client.see("This link does not work");
  });

  test("limiting the project shuts the others out at once, and a guest comes in by a link", async () => {
    await engineer.page.goto("/projects");
    await reviewer.page.reload();
    await owner.page.getByRole("img", { name: `Also here: ${REVIEWER}`, includeHidden: true }).waitFor();
    await owner.field("Open to").selectOption("named");
    await reviewer.see("You can no longer open this project");
    await reviewer.page.goto("about:blank");

    await owner.button("Make an invitation link").click();
    const guest = await arrive();
    await guest.page.goto(await owner.field("Invitation link").inputValue());
    await guest.fillAccount("Guest", "guest@example.com");
    await guest.see("Owner's team, as a guest");
    expect(reviewer.takeErrors().filter((error) => !error.includes("status of 404"))).toEqual([]);
  });

  test("projects are duplicated, found, archived, binned and restored, and the audit log has it all", async () => {
    const listed = () => owner.page.getByRole("list", { name: "Projects" }).getByRole("link").allTextContents();
    const copy = `${portal.name} (copy)`;
    await owner.page.goto("/projects");
    await owner.button(`Duplicate ${portal.name}`).click();
    await eventually(listed).toEqual([copy, portal.name]);
    await owner.expectAccessible();
    await owner.field("Search projects").fill("COPY portal");
    await eventually(listed).toEqual([copy]);
    await owner.button(`Archive ${copy}`).click();
    await owner.see("No name here holds");
    await owner.button("Archived").click();
    await owner.button(`Move ${copy} to the bin`).click();
    await owner.see("No name here holds");
    await owner.button("Bin").click();
    await owner.button(`Restore ${copy}`).click();
    await owner.see("No name here holds");
    await owner.button("Archived").click();
    await eventually(listed).toEqual([copy]);

    await owner.link("Owner's team").click();
    await owner.button("Remove Engineer").click();
    await owner.answer("Remove from the team");
    await owner.link("Library").click();
    await owner.see("Office end plate");
    await owner.expectAccessible();
    await owner.link("Audit log").click();
    await owner.see("Owner removed Engineer from the team");
    await owner.see(`${REVIEWER} approved revision 5`);
    await owner.expectAccessible();
  });
});
