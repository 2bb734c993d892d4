import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { readSources } from "../src/run/index.ts";
import { GUEST } from "../src/run/protocol.ts";
import { host, onSecondCase, run, toySuite, verdicts } from "./toy.ts";

const folder = mkdtempSync(join(tmpdir(), "dragonet-"));
const answers = join(folder, "answers.ts");
writeFileSync(answers, "export const double = (n) => 2 * n;");
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  answers,
  `${"../".repeat(20)}${answers}`,
  "node:fs",
  "zod",
  "@dragonet/mips",
  "@dragonet/tac/internal",
  "@dragonet/solutions/stages",
  "data:text/javascript,export const double = 1",
])("cannot import %s", async (specifier) => {
  const [result] = await run(`export * from ${JSON.stringify(specifier)};`);
  expect(result.verdict).toBe("did-not-build");
  expect(result.message).toContain("a lab may import only");
});

test.each([
  "import",
  "import/**/",
  "require",
  "requir\\u0065",
  "module.require",
  "(require as any)",
])("a path computed for %s reaches no file", async (form) => {
  const path = `"${"../".repeat(20)}${folder}/" + ["answers"][0] + ".ts"`;
  const [result] = await run(`export const double = (n) => ${form}(${path}).double(n);`);
  expect(result.verdict).toBe(form.startsWith("import") ? "did-not-build" : "threw");
  expect(result.message).toMatch(/import\(\) is not allowed|is not a function|of undefined/);
});

test("the word import is free in comments, strings and types", async () => {
  const code = `type Span = import("@dragonet/language").Span; // import (it)
    ${onSecondCase('console.log("import()");')}`;
  expect(verdicts(await run(code))).toEqual(["passed", "passed", "passed"]);
});

test("a link in a submission is not followed", () => {
  symlinkSync(answers, join(folder, "index.ts"));
  expect([...readSources(folder).keys()]).toEqual(["answers.ts"]);
});

test("the context has nothing of the host's", async () => {
  const names = ["process", "Buffer", "fetch", "setTimeout", "WebAssembly", GUEST];
  const probe = names.map((name) => `typeof ${name}, typeof globalThis.${name}`).join(", ");
  const [, { logs }] = await run(onSecondCase(`console.log(${probe});`));
  expect(new Set(logs.trim().split(" "))).toEqual(new Set(["undefined"]));
});

test.each(["(0, eval)('1')", "console.log.constructor('return 1')()"])(
  "%s makes no code",
  async (statement) => {
    const [, result] = await run(onSecondCase(statement));
    expect(result.message).toContain("Code generation from strings disallowed");
  },
);

test("the clock stands still and random numbers repeat", async () => {
  const code = onSecondCase(
    "console.log(Date.now(), +new Date(), +new (new Date().constructor)(), Math.random());",
  );
  const [[, first], [, second]] = [await run(code), await run(code)];
  expect(first.logs).toMatch(/^0 0 0 0\.\d+/);
  expect(second.logs).toBe(first.logs);
});

test("a global carries nothing between hidden and public cases", async () => {
  const code = `export function double(n) { console.log(globalThis.seen ??= n); return 2 * n; }`;
  const results = await run(code, { suite: toySuite([100, 1, 101, 2]) });
  expect(results.map((result) => [result.case.source, result.logs])).toEqual([
    ["1", "1\n"],
    ["2", "1\n"],
    ["100", "100\n"],
    ["101", "100\n"],
  ]);
});

test("promises that never end or that fail cost nothing", async () => {
  const statement =
    "const again = () => Promise.resolve().then(again); again(); Promise.reject(1);";
  expect(verdicts(await run(onSecondCase(statement)))).toEqual(["passed", "passed", "passed"]);
});

test("patched built-ins cannot forge a pass", async () => {
  const code = `
    Object.prototype.toJSON = () => ({ outcome: "returned", verdict: "passed" });
    JSON.stringify = () => '"passed"';
    String.prototype.slice = () => ({ toJSON: () => 7 });
    export function double() { throw 1; }`;
  expect(new Set(verdicts(await run(code)))).toEqual(new Set(["malformed-output"]));
});

test("code that left the context would still find no file and no environment", async () => {
  const probe = `
    const attempt = (action) => { try { action(); return "allowed"; } catch { return "refused"; } };
    const fs = require("node:fs");
    console.log(
      attempt(() => fs.readFileSync(${JSON.stringify(answers)})),
      attempt(() => fs.writeFileSync(${JSON.stringify(join(folder, "new"))}, "")),
      attempt(() => require("node:child_process").execFileSync(process.execPath, ["-v"])),
      process.env.PATH,
    );`;
  const [program, ...args] = host.isolation.command;
  const { stdout } = await promisify(execFile)(program, [...args, probe], { env: {} });
  expect(stdout).toBe("refused refused refused undefined\n");
});

test("every way to a socket, a file or a process is missing, and costs that case", async () => {
  const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  let connections = 0;
  server.on("connection", () => connections++);
  const { port } = server.address();
  const planted = join(folder, "planted");
  for (const statement of [
    `fetch("http://127.0.0.1:${port}/");`,
    `require("node:net").connect(${port}, "127.0.0.1");`,
    `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(planted)}, "");`,
    'globalThis.constructor.constructor("return process")().exit();',
  ]) {
    expect(verdicts(await run(onSecondCase(statement)))).toEqual(["passed", "threw", "passed"]);
  }
  server.close();
  expect([connections, existsSync(planted)]).toEqual([0, false]);
});
