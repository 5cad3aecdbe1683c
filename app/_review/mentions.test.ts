import { expect, test } from "vitest";
import { mentionedIn } from "./mentions";

const people = ["Engineer", "Engineer Two", "(Reviewer) *"].map((name) => ({ id: name, name }));

test.each([
  ["@Engineer, look", ["Engineer"]],
  ["@Engineer Two", ["Engineer Two"]],
  ["ask @(Reviewer) * or @Engineer", ["Engineer", "(Reviewer) *"]],
  ["@Engineers, or mail office@Engineer", []],
])("%s", (text, expected) => expect(mentionedIn(text, people)).toEqual(expected));
