// What the operating system refuses, should a submission ever get out of Node's own protections.

import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { host, root } from "./toy.ts";

async function output([program, ...args], script) {
  return (await promisify(execFile)(program, [...args, script], { env: {} })).stdout.trim();
}

const unguarded = host.isolation.command.filter((word) => !word.endsWith("-permission"));
const plain = [process.execPath, "--eval"];

test("bubblewrap is in use", () => {
  expect(host.isolation.kind).toBe("bubblewrap");
});

test("a listener on this machine is out of reach", async () => {
  const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const probe = `require("node:net").connect(${server.address().port}, "127.0.0.1")
    .on("connect", () => console.log("reached")).on("error", () => console.log("refused")).resume()`;
  const outputs = [await output(plain, probe), await output(unguarded, probe)];
  server.close();
  expect(outputs).toEqual(["reached", "refused"]);
});

test("the course's files and the grader's process do not exist", async () => {
  const probe = `let alive = true;
    try { process.kill(${process.pid}, 0); } catch { alive = false; }
    console.log(require("node:fs").existsSync(${JSON.stringify(`${root}/solutions`)}), alive)`;
  expect([await output(plain, probe), await output(unguarded, probe)]).toEqual([
    "true true",
    "false false",
  ]);
});
