import { expect, test } from "vitest";
import studyFixity from "@/examples/study-fixity.json";
import { applied, attempt, checked, remove, removeEntries, rename, setValues, split } from ".";

const sections = { vary: "section", members: ["B0", "B1"], values: ["beam", "IPE 300"] };
const before = applied(checked(studyFixity), setValues([[["analyses", "K", "inputs", 0], sections]]));
const studyAfter = (edit) => applied(before, edit).document.analyses.K;

test("a study follows what is renamed", () => {
  expect(studyAfter(rename("analyses", "stability", "modes")).results[0].analysis).toBe("modes");
  expect(studyAfter(rename("members", "C1", "left")).results[0].member).toBe("left");
  expect(studyAfter(rename("sections", "beam", "girder")).inputs).toMatchObject([
    { values: ["girder", "IPE 300"] },
    { section: "girder" },
  ]);
});

test("what a study reads is not removed or split unnoticed", () => {
  expect(attempt(before, removeEntries("analyses", ["stability"])).problem).toBe("stability is used by analysis K.");
  expect(attempt(before, split(["C1"], { parts: 2 })).problem).toMatch(/reads C1 as one member/);
  const withoutMember = applied(
    before,
    setValues([[["analyses", "K", "results", 0], { analysis: "stability", read: "factor" }]]),
  );
  const { document, notes } = applied(withoutMember, remove({ nodes: [], members: ["C1"] }));
  expect(Object.keys(document.analyses)).toEqual(["stability"]);
  expect(notes.join()).toContain("analysis K");
});

test("the members that a study varies follow a split and a removal, and do not count as heated", () => {
  const { document, notes } = applied(before, split(["B1"], { parts: 2 }));
  expect(document.analyses.K.inputs[0].members).toHaveLength(3);
  expect(notes).toEqual([]);
  expect(studyAfter(remove({ nodes: [], members: ["B0"] })).inputs[0].members).toEqual(["B1"]);
});
