// -O and the leaderboard, with the built command.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { rank } from "../site/src/reports/leaderboard.tsx";
import { pseudonym } from "../site/src/reports/pseudonym.ts";
import { openReport } from "./reports.ts";
import { dragonet, ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const SUM = `int main(void) {
  int sum = 0, step = 2 * 3;
  for (int i = 0; i < 40; i++) sum += step * i;
  return sum % 251;
}`;
const STATUS = (6 * 780) % 251;
const stepsOf = ({ stderr }) => Number(/instructions: (\d+)/.exec(stderr)[1]);

describe("-O", () => {
  const source = write("sum.c", SUM);

  test("gives the same status in fewer steps, from C and from three-address code", async () => {
    const code = join(folder, "sum.tac");
    await dragonet(["compile", source, "--emit", "ir", "-o", code]);
    for (const args of [[source, "--check-convention"], [code]]) {
      const plain = await dragonet(["run", ...args, "--stats"]);
      const optimised = await dragonet(["run", ...args, "--stats", "-O"]);
      expect([plain.status, optimised.status]).toEqual([STATUS, STATUS]);
      expect(stepsOf(optimised)).toBeLessThan(stepsOf(plain) / 2);
    }
  });

  test("shows in --emit ir", async () => {
    const { stdout } = await dragonet(["compile", source, "--emit", "ir", "-O"]);
    expect(stdout).toContain("function main");
    expect(stdout).not.toContain("slot");
  });

  test("is refused for assembly", async () => {
    const { status, stderr } = await dragonet(["run", write("a.s", "nop"), "-O"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("-O is for C")]);
  });

  test("is the only thing that loads the optimiser", async () => {
    const loadsOptimiser = async (...flags) => {
      const env = { ...process.env, NODE_DEBUG: "esm" };
      const { stderr } = await dragonet(["compile", source, ...flags], { env });
      const urls = [...new Set(stderr.match(/file:\/\/\S+\/dist\/[\w.-]+\.js/g))];
      return urls.some((url) =>
        readFileSync(fileURLToPath(url), "utf8").includes("function hoistInvariants"),
      );
    };
    expect([await loadsOptimiser(), await loadsOptimiser("-O")]).toEqual([false, true]);
  });
});

describe("the leaderboard", () => {
  const entry = (name, ...costs) => ({
    name,
    costs: costs.map((cost, index) => ({ topic: `t${index}`, cost })),
  });

  test("ranks by geometric mean, with ties shared and failures last", () => {
    const entries = [
      entry("failed", 1, null),
      entry("c", 9, 9),
      entry("b", 4, 16),
      entry("a", 1, 64),
    ];
    const standings = rank(entries, [entry("reference", 2, 2)]);
    expect(standings.map((row) => [row.name, row.rank, row.score])).toEqual([
      ["reference", null, 2],
      ["a", 1, 8],
      ["b", 1, 8],
      ["c", 3, 9],
      ["failed", null, null],
    ]);
  });

  test("shows a class under the pseudonyms that their reports give", async () => {
    const secret = "5".repeat(64);
    write("course/secret", secret);
    write("course/course.yaml", "format: 1\ntitle: Optimising\nlabs:\n  - id: 08-optimiser\n");
    const submit = (id, from) => {
      const source = join(folder, "class", id, "labs/08-optimiser/src");
      cpSync(join(ROOT, from, "08-optimiser/src"), source, { recursive: true });
      return source;
    };
    submit("student-full", "solutions");
    submit("student-idle", "labs");
    const passes = join(submit("student-plain", "solutions"), "optimise.ts");
    writeFileSync(passes, readFileSync(passes, "utf8").replace("  reduceStrength,\n", ""));
    const graded = await dragonet(["grade", "class", "--course", "course", "--out", "out"], {
      cwd: folder,
    });
    expect(graded.status, graded.stderr).toBe(0);

    const page = readFileSync(
      join(folder, "out/site/leaderboards/08-optimiser.leaderboard.html"),
      "utf8",
    );
    const rows = [...page.matchAll(/<tr.*?<\/tr>/g)].map(([row]) =>
      row
        .split(/<t[dh][^>]*>/)
        .slice(1)
        .map((cell) => cell.replace(/<.*/, "")),
    );
    const [full, plain] = ["student-full", "student-plain"].map((id) =>
      pseudonym(secret, "08-optimiser", id),
    );
    const rowOf = (name) => rows.find((row) => row[1] === name);
    expect(rows).toHaveLength(5);
    expect(rows[0].length - 3).toBeGreaterThanOrEqual(12);
    expect(rowOf(full).slice(2)).toEqual(rowOf("Reference, with -O").slice(2));
    expect([rowOf(full)[0], rowOf(plain)[0], rows[4][1]]).toEqual([
      "1",
      "2",
      "Reference, unoptimised",
    ]);
    expect(page).not.toContain("student-");
    expect(openReport(join(folder, "out"), secret, "student-plain")).toContain(plain);
  });
});
