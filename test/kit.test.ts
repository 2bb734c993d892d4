// A student's kit for a course of two labs, of which the lexer's reference is released.

import { spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { installKit, readKit } from "../packages/cli/src/kit/install.ts";
import { linkKit } from "../scripts/link-kit.ts";
import { findHidden, findReferences, openKit } from "./leaks.ts";
import { dragonet, execute, filesUnder, ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const kit = join(folder, "kit");
const course = join(folder, "course");
const LAUNCHER = join(kit, "kit/dragonet.cjs");

const student = (...args) => execute(process.execPath, [LAUNCHER, ...args], { cwd: kit });
const solve = (lab, from = "solutions") =>
  cpSync(join(ROOT, from, lab, "src"), join(kit, "labs", lab, "src"), { recursive: true });
const edit = (path, change) => write(`kit/${path}`, change(readFileSync(join(kit, path), "utf8")));
const withHash = (body) =>
  write(
    "kit/labs/03-symbols/src/index.ts",
    `export function hashName(name: string): number {\n${body}\n}\n`,
  );

/** A command that keeps running, and a function that reads its output up to a pattern. */
function start(...args) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], { cwd: kit });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const until = async (pattern, text = "") => {
    const { value, done } = await lines.next();
    if (done) throw new Error(`it stopped after: ${text}`);
    return pattern.test(value) ? text + value : until(pattern, `${text}${value}\n`);
  };
  return { until, stop: () => child.kill() };
}

let shipped = new Map();
let handedOut = new Map();

beforeAll(async () => {
  const labs = "labs:\n  - { id: 01-lexer, releaseReference: true }\n  - { id: 03-symbols }\n";
  write("course/course.yaml", `title: Two labs\n${labs}`);
  write("course/secret", "0123456789abcdef".repeat(4));
  const { status, stderr } = await dragonet(["handout", "--course", course, "--out", kit]);
  expect(status, stderr).toBe(0);
  shipped = openKit(kit);
  handedOut = readKit(kit);
  linkKit(kit);
});

beforeEach(() => {
  for (const lab of ["01-lexer", "03-symbols"]) solve(lab, "labs");
});

describe("what ships", () => {
  test("the released reference, in every form, and no other", () => {
    const found = findReferences(shipped);
    expect(found.filter((place) => !place.endsWith("01-lexer"))).toEqual([]);
    for (const place of [/^references/, /^kit.bin/, /^handouts.playground/]) {
      expect(found).toContainEqual(expect.stringMatching(place));
    }
  });

  test("no hidden case, though the search would find one", () => {
    expect(findHidden(shipped)).toEqual([]);
    const hidden = filesUnder(join(ROOT, "solutions/06-ir/hidden/programs"))[0];
    const planted = JSON.stringify({ source: readFileSync(hidden, "utf8"), next: "" });
    expect(findHidden(new Map([["planted", planted]]))).toHaveLength(1);
  });

  test("no path of the instructor's machine, and not the course's secret", () => {
    const telling = [...shipped].filter(([, text]) =>
      [ROOT, folder, "0123456789abcdef".repeat(4)].some((word) => text.includes(word)),
    );
    expect(telling.map(([path]) => path)).toEqual([]);
  });

  test("only the student's commands", async () => {
    expect((await student("grade", ".")).status).toBe(2);
  });
});

describe("test", () => {
  test("a failure has its lines, its logs and its section of the handout", async () => {
    withHash('console.log("hashing");\nwhile (name) {}\nreturn 0;');
    const { status, stdout } = await student("test", "3", "--case", "hash");
    expect(status).toBe(1);
    expect(stdout).toContain("at labs/03-symbols/src/index.ts:3  while (name) {}");
    expect(stdout).toContain("index.ts:2: hashing");
    const [, page, anchor] = /Handout: (.*)#(.*)/.exec(stdout);
    expect(readFileSync(new URL(page), "utf8")).toContain(`id="${anchor}"`);
  });

  test("a case that is run alone still sees what earlier cases left behind", async () => {
    solve("01-lexer");
    edit("labs/01-lexer/src/index.ts", (text) =>
      text.replace(
        /^export \{ buildDfa \} from (.*)$/m,
        `import { buildDfa as real } from $1 let calls = 0;
        export function buildDfa(nfa) { if (calls++) throw "stale"; return real(nfa); }`,
      ),
    );
    const { stdout } = await student("test", "1", "--case", "dfa/winners");
    expect(stdout).toMatch(/FAIL dfa +0\//);
  });

  test("an edited contract is refused, but new line endings are no edit", async () => {
    const path = "packages/language/src/span.ts";
    edit(path, (text) => `${text}// mine\n`);
    expect((await student("test", "3")).stderr).toContain(`you have changed ${path}`);
    edit(path, (text) => text.replace("// mine\n", "").replaceAll("\n", "\r\n"));
    expect((await student("test", "3", "--case", "hash")).stderr).toBe("");
  });

  test("a student's own case is judged if it can be, and named if not", async () => {
    solve("01-lexer");
    write("kit/labs/01-lexer/cases/mine/right.c", "int a = 1x; // error: bad-number\n");
    write("kit/labs/01-lexer/cases/mine/wrong.c", "int a; // error: bad-number\n");
    write("kit/labs/01-lexer/cases/mine/rules.spec", 'token t = "a"\n');
    write("kit/labs/01-lexer/cases/mine/misspelt.c", "int a; // error: bad-numbre\n");
    write("kit/labs/03-symbols/cases/mine/needs-parser.c", "int a;\n");
    const { stdout, stderr } = await student("test", "--case", "mine");
    expect(stdout).toMatch(/FAIL mine +1\/2/);
    expect(stdout).toContain("First failure: mine/wrong");
    expect(stderr).toContain("rules.spec cannot be judged: only the reference knows");
    expect(stderr).toContain('misspelt.c cannot be judged: there is no code "bad-numbre"');
    expect(stderr).toMatch(/needs-parser.c cannot be judged: .*02-parser has not been released/);
    for (const lab of ["01-lexer", "03-symbols"]) {
      rmSync(join(kit, "labs", lab, "cases/mine"), { recursive: true });
    }
  });

  test("--watch answers each save, a broken one too", async () => {
    const { until, stop } = start("test", "3", "--watch", "--case", "hash");
    try {
      expect(await until(/^Watching/)).toContain("not implemented");
      withHash("return (;");
      expect(await until(/^Watching/)).toContain("labs/03-symbols/src/index.ts:2:9");
      solve("03-symbols");
      expect(await until(/pass hash/)).toContain("Hashing names");
    } finally {
      stop();
    }
  });
});

test("hint gives one more each time, for the lab that has been started", async () => {
  withHash("return 0;");
  const levels = async (...args) => (await student("hint", ...args)).stdout.match(/^Hint .*:/gm);
  expect(await levels()).toEqual(["Hint 1 of 3 for 03-symbols hash:"]);
  expect(await levels("3")).toHaveLength(2);
  expect(await levels("1", "--part", "tokens/comments", "--level", "3")).toHaveLength(3);
  expect((await student("hint", "1", "--part", "nonesuch")).status).toBe(2);
});

describe("--mine", () => {
  const program = write("a.c", "int main(void) { return 7; }\n");
  const tokens = (...args) => student("compile", program, "--emit", "tokens", ...args);
  const withLexer = (body) =>
    write("kit/labs/01-lexer/src/index.ts", `export function tokenize() {\n${body}\n}`);

  test("a student's stage stands in for the released one", async () => {
    const released = await tokens();
    expect(released.stdout).toContain("main");
    expect((await tokens("--mine", "1")).stderr).toMatch(/your 01-lexer: not implemented/);
    solve("01-lexer");
    expect(await tokens("--mine", "1")).toEqual(released);
  });

  test("a reference that is not released is named", async () => {
    const { status, stderr } = await student("run", program);
    expect(status).toBe(1);
    expect(stderr).toContain("needs 02-parser, whose reference has not been released");
  });

  test.each([
    ["return { tokens: [7], diagnostics: [] };", "malformed output: result.tokens.0"],
    ["return 1 + tokenize();", "These lines recur:\n  at labs/01-lexer/src/index.ts:2"],
  ])("%s is laid at the student's stage", async (body, message) => {
    withLexer(body);
    expect((await tokens("--mine", "lexer")).stderr).toContain(message);
  });
});

test("the grader takes what pack writes, and agrees with every local verdict", async () => {
  solve("03-symbols");
  edit("labs/03-symbols/src/hash.ts", (text) =>
    text.replace(/(function hashName.*)/, '$1\nif (name.length > 9) throw new Error("long");'),
  );
  write("kit/labs/03-symbols/src/notes.txt", "");
  const packed = await student("pack", "3");
  expect(packed.status).toBe(0);
  expect(packed.stderr).toContain("notes.txt is left out");

  const out = join(folder, "out");
  const zip = join(kit, "submission.zip");
  const graded = await dragonet(["grade", zip, "--course", course, "--lab", "3", "--out", out]);
  expect(graded.status, graded.stderr).toBe(0);
  const [record] = readdirSync(join(out, "results/submissions"));
  const { labs } = JSON.parse(readFileSync(join(out, "results/submissions", record), "utf8"));
  const remote = labs
    .flatMap(({ parts }) => parts.flatMap(({ topics }) => topics.flatMap(({ cases }) => cases)))
    .filter(({ hidden }) => !hidden);

  const vitest = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "03", "--reporter=json"];
  const { stdout } = await execute(process.execPath, vitest, { cwd: kit });
  const local = JSON.parse(stdout).testResults[0].assertionResults;
  expect(
    Object.fromEntries(local.map(({ title, status }) => [title, status === "passed"])),
  ).toEqual(Object.fromEntries(remote.map(({ id, verdict }) => [id, verdict === "passed"])));
  const failed = remote.filter(({ verdict }) => verdict !== "passed");
  expect(packed.stdout).toContain(`${remote.length - failed.length} of ${remote.length} public`);
  const { message } = failed[0].detail;
  expect(message).toContain("at labs/03-symbols/src/hash.ts:");
  expect(local.flatMap(({ failureMessages }) => failureMessages).join()).toContain(message);
});

test("pack fails for a lab that the grader could not build", async () => {
  write("kit/labs/03-symbols/src/index.ts", 'export * from "node:fs";');
  const { status, stdout } = await student("pack", "3");
  expect(status).toBe(1);
  expect(stdout).toContain('cannot import "node:fs"');
});

test("update takes in a newer kit, and keeps what the student wrote", async () => {
  const newer = join(folder, "newer");
  const path = "labs/03-symbols/src/hash.ts";
  const files = new Map(handedOut);
  files.set(path, Buffer.concat([Buffer.from("// A correction.\n"), files.get(path)]));
  files.set("labs/03-symbols/src/helper.ts", Buffer.from("export {};\n"));
  installKit(newer, files);
  edit(path, (text) => `${text}// My work.\n`);
  const { status, stdout } = await student("update", newer);
  expect(status).toBe(0);
  expect(stdout).toContain("added   labs/03-symbols/src/helper.ts");
  expect(stdout).toContain("+// A correction.");
  expect(readFileSync(join(kit, path), "utf8")).toContain("// My work.");
});

test("serve builds the playground from the student's stages as they are now", async () => {
  const { until, stop } = start("serve", "--port", "0");
  try {
    const [address] = /http\S+/.exec(await until(/Your playground/));
    const compiler = async () => {
      expect((await fetch(address)).status).toBe(200);
      return (await fetch(`${address}compiler.js`)).text();
    };
    expect(await compiler()).not.toContain("my own lexer");
    write("kit/labs/01-lexer/src/index.ts", 'export const tokenize = () => "my own lexer";');
    expect(await compiler()).toContain("my own lexer");
    expect((await fetch(new URL("../labs/01-lexer.html", address))).status).toBe(200);
  } finally {
    stop();
  }
});

test("a judge that imports a reference stops the handout", async () => {
  write("leaky/course.yaml", "title: Leaky\nlabs:\n  - { id: 20-toy }\n");
  write("leaky/secret", "0123456789abcdef".repeat(4));
  write("leaky/labs/20-toy/README.md", "# Toy\n");
  write("leaky/labs/20-toy/src/index.ts", "export const one = 1;\n");
  write(
    "leaky/solutions/20-toy/src/index.ts",
    "export const one = 1;\n// #region hidden\nexport const two = 2;\n// #endregion\n",
  );
  write("leaky/solutions/20-toy/staff.ts", "export default { preparers: [], figures: {} };");
  write(
    "leaky/labs/20-toy/lab.ts",
    `import { two } from "../../solutions/20-toy/src/index.ts";
    export default { title: "Toy", summary: String(two), parts: [] };`,
  );
  const args = ["handout", "--course", join(folder, "leaky"), "--out", join(folder, "never")];
  expect((await dragonet(args)).stderr).toContain("would carry solutions/20-toy/src/index.ts");
});
