// A kit on its own, as a student gets it: installed by npm from the registry, far from this checkout.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { dragonet, execute, ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const kit = join(folder, "kit");
const npm = (...args) => execute("npm", args, { cwd: kit });

beforeAll(async () => {
  write("course/course.yaml", "title: One lab\nlabs:\n  - { id: 03-symbols }\n");
  write("course/secret", "0123456789abcdef".repeat(4));
  const made = await dragonet(["handout", "--course", join(folder, "course"), "--out", kit]);
  expect(made.status, made.stderr).toBe(0);
  expect((await npm("test")).stderr).toContain('run "npm install"');
  const installed = await npm("install", "--prefer-offline", "--no-audit");
  expect(installed.status, installed.stderr).toBe(0);
});

test("nothing of Dragonet's comes from the registry", () => {
  const { packages } = JSON.parse(readFileSync(join(kit, "package-lock.json"), "utf8"));
  const ours = Object.entries(packages).filter(([path]) => path.includes("dragonet"));
  expect(ours.length).toBeGreaterThan(5);
  expect(ours.filter(([, { link }]) => !link)).toEqual([]);
});

test("the skeleton type-checks, and the types have only the globals that the grader has", async () => {
  write(
    "kit/labs/03-symbols/src/extra.ts",
    "console.log(structuredClone(1), new TextEncoder());\nprocess.exit();\n",
  );
  const { stdout } = await npm("run", "--silent", "typecheck");
  expect(stdout.match(/^\S+\(\d+/gm)).toEqual(["labs/03-symbols/src/extra.ts(2"]);
});

test("npm test fails on the skeleton and passes on a solution", async () => {
  expect((await npm("test")).status).toBe(1);
  cpSync(join(ROOT, "solutions/03-symbols/src"), join(kit, "labs/03-symbols/src"), {
    recursive: true,
  });
  const { status, stdout } = await npm("test");
  expect(status, stdout).toBe(0);
});

test("a debugger on vitest stops in the student's code", async () => {
  write("kit/labs/03-symbols/src/index.ts", "export function hashName() {\n  debugger;\n}\n");
  // A debugger in the tested process itself, which says where it was paused and carries on.
  const attach = `import { open, Session } from "node:inspector";
    open(0);
    const session = new Session();
    session.connect();
    session.on("Debugger.paused", ({ params }) => {
      globalThis.paused ??= !console.log("paused in", params.callFrames[0].functionName);
    });
    session.post("Debugger.enable");`;
  write("kit/attach.ts", attach);
  const config = readFileSync(join(kit, "vitest.config.ts"), "utf8");
  write("kit/vitest.config.ts", config.replace("test: {", 'test: { setupFiles: ["attach.ts"],'));
  const { stdout } = await npm("run", "test:vitest", "--", "-t", "hash/spread");
  expect(stdout).toContain("paused in hashName");
});
