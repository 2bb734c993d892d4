// Programs that a stage can give without lowering anything. Lab 7 tries them too.

import type { Shortcut } from "@dragonet/harness/lab";

/** Bodies for `main`. `strings` are the source's literals, and `numbers` the constants it returns. */
const LAZY_BODIES = {
  "does-nothing": `[{ op: "return", value: 0 }]`,
  "returns-a-constant-of-the-source": `[{ op: "return", value: numbers.at(-1) ?? 0 }]`,
  "prints-the-strings-of-the-source": `[
    ...strings.flatMap(({ name }) => [
      { op: "address", result: "text", address: { kind: "global", name, offset: 0 } },
      call("puts", "text"),
    ]),
    { op: "return", value: 0 },
  ]`,
  "echoes-the-input": `[
    { op: "label", label: "next" },
    { ...call("getchar"), result: { type: "i32", name: "c" } },
    { op: "branch", type: "i32", comparison: "lt", left: "c", right: 0, label: "end" },
    call("putchar", "c"),
    { op: "jump", label: "next" },
    { op: "label", label: "end" },
    { op: "return", value: 0 },
  ]`,
};

/** Defines `lazy`, which takes the right three-address code and gives a program that ignores it. */
function lazy(body: string): string {
  return `const call = (name, ...values) => ({
    op: "call",
    result: null,
    callee: { kind: "function", name },
    arguments: values.map((value) => ({ type: "i32", value })),
  });
  function lazy({ globals, functions }) {
    const strings = globals.filter(({ data }) => data.length === 1 && data[0].kind === "bytes");
    const numbers = functions
      .flatMap(({ body }) => body)
      .filter(({ op, value }) => op === "return" && Number.isInteger(value))
      .map(({ value }) => value);
    const main = { name: "main", parameters: [], returns: "i32", frameSize: 0, slots: [] };
    return { globals: strings, functions: [{ ...main, body: ${body} }] };
  }`;
}

/** `stage` is the rest of each shortcut's `index.ts`. */
export function lazyShortcuts(stage: string): Shortcut[] {
  return Object.entries(LAZY_BODIES).map(([id, body]) => ({ id, code: `${lazy(body)}\n${stage}` }));
}

export const shortcuts: Shortcut[] = [
  { id: "empty-program", code: "export const lower = () => ({ globals: [], functions: [] });" },
  ...lazyShortcuts(`import { lower as honest } from "../../src/index.ts";
    export const lower = (...given) => lazy(honest(...given));`),
];
