import { expect, test } from "vitest";
import { run, toySuite } from "./toy.ts";

const index = `import { helper } from "./deep/my helper.ts";
interface Erased {
  by: "the compiler";
}
export function double(n: number): number {
  return [n]
    .map((x) => x)
    .map((x) => helper(x))[0];
}`;

async function failure(lines, input = 1) {
  const helper = `export function helper(n: number) {\r\n${lines.join("\r\n")}\r\n}`;
  const files = { "deep/my helper.ts": helper };
  return (await run(index, { files, suite: toySuite([input]) }))[0];
}

const callers = "\n  at labs/00-toy/src/index.ts:8  .map((x) => helper(x))[0];";
const at = (line, text) => `\n  at labs/00-toy/src/deep/my helper.ts:${line}  ${text}`;

test("a throw is traced through the student's own lines", async () => {
  const { message } = await failure(["// é", 'for (;;) if (n) throw new Error("no");']);
  expect(message).toBe(`Error: no${at(3, 'for (;;) if (n) throw new Error("no");')}${callers}`);
});

test("a spent budget shows the loop, and not the catch round it", async () => {
  const { message } = await failure(["try {", "while (n) {", "n++; }", "} catch {", "}"]);
  expect(message).toBe(
    `stopped after 100,000 loop turns and calls${at(3, "while (n) {")}${callers}`,
  );
});

test("an endless recursion shows its cycle, wherever the stack ran out", async () => {
  const code = "const a = () => b() + 1;\nconst b = () => a() + 1;\nexport const double = a;";
  const [{ message }] = await run(code, { suite: toySuite([1], 1e9) });
  expect(message.split("\n").slice(1)).toEqual([
    "These lines recur:",
    "  at labs/00-toy/src/index.ts:1  const a = () => b() + 1;",
    "  at labs/00-toy/src/index.ts:2  const b = () => a() + 1;",
  ]);
});

test("a failure's logs name the lines that wrote them", async () => {
  const { logs } = await failure(['console.log("a\\nb");', 'console.log("c");', "return 0;"]);
  expect(logs).toBe("deep/my helper.ts:2: a\nb\ndeep/my helper.ts:3: c\n");
});

test("a hidden case is not traced", async () => {
  expect((await failure(['throw new Error("no");'], 100)).message).toBe("Error: no");
});

test("structuredClone and the text codecs agree with Node's", async () => {
  const probe = `
    const original = { set: new Set([1]), map: new Map([["k", [-0]]]), bytes: Uint8Array.of(7) };
    original.self = original;
    const copy = structuredClone(original);
    const bytes = new TextEncoder().encode("aé€😀\\ud800");
    return JSON.stringify([
      copy !== original, copy.self === copy, [...copy.set], 1 / copy.map.get("k")[0] < 0,
      [...copy.bytes], [...bytes], new TextDecoder().decode(Uint8Array.of(...bytes, 0xff)),
    ]);`;
  const code = `export function double(n) { console.log((() => {${probe}})()); return 2 * n; }`;
  const [{ logs }] = await run(code);
  expect(logs.trim()).toBe(new Function(probe)());
});
