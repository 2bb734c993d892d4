import { describe, expect, test } from "vitest";
import { listLabs } from "../grader/src/course/labs.ts";
import { dragonet } from "./support.ts";

describe("verify", () => {
  test.each(listLabs({ folder: null }))("%s", async (lab) => {
    const { status, stdout, stderr } = await dragonet(["verify", "--lab", lab]);
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain("the skeleton passes none");
  });
});

test("test shows a skeleton's progress and its first failure, and exits with 1", async () => {
  const { status, stdout } = await dragonet(["test", "lexer", "--case", "nfa"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/FAIL nfa +0\/\d+/);
  expect(stdout).not.toContain("dfa");
  expect(stdout).toMatch(/First failure: nfa\/.* \(not implemented\)/);
  expect(stdout).toMatch(/Marks come from \d+ hidden cases/);
});
