import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { interpret } from "../src/interpret/index.ts";
import { printProgram } from "../src/text/index.ts";
import { verify } from "../src/verify/index.ts";
import { mainOf, parsed, programs } from "./support.ts";

const host = (call) => ({ kind: "host", call });

/** Runs a program, which can call `show` to add its arguments to the outcome's `shown`. */
function run(text, { input = "", ...limits } = {}) {
  const shown = [];
  const unread = [...Buffer.from(input)];
  let output = "";
  const natives = new Map([
    ["show", host((_, args) => shown.push(...args))],
    ["read", host(({ read }, [address, max]) => read(address, max))],
    ["write", host(({ write }, [address, size]) => write(address, size) ?? size)],
    ["sbrk", host(({ growHeap }, [size]) => growHeap(size) ?? -1)],
    ["exit", host(({ exit }, [status]) => exit(status))],
    ["poke", host(({ load, store }, [to, from]) => store("i8", to, load("u8", from)) ?? 0)],
    ["pack", { kind: "variadic", fixed: 1, target: "unpack" }],
  ]);
  const io = {
    read: (max) => Uint8Array.from(unread.splice(0, max)),
    write: (bytes) => {
      output += Buffer.from(bytes);
    },
  };
  const anything = { parameters: [], returns: "i32", variadic: true };
  const program = parsed(text.replaceAll(";", "\n"));
  expect(verify(program, new Map([...natives.keys()].map((name) => [name, anything])))).toEqual([]);
  return { ...interpret(program, { io, natives, ...limits }), shown, output };
}

const shownBy = (body) => run(mainOf(`${body}; return 0`)).shown;

describe("integer operators agree with arithmetic on big integers", () => {
  const s = (value) => BigInt.asIntN(32, value);
  const u = (value) => BigInt.asUintN(32, value);
  // biome-ignore format: one row for each family
  const MEANINGS = {
    "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b,
    "/": (a, b) => s(a) / s(b), "/u": (a, b) => u(a) / u(b),
    "%": (a, b) => s(a) % s(b), "%u": (a, b) => u(a) % u(b),
    "&": (a, b) => a & b, "|": (a, b) => a | b, "^": (a, b) => a ^ b,
    "<<": (a, b) => a << (b & 31n),
    ">>": (a, b) => s(a) >> (b & 31n), ">>u": (a, b) => u(a) >> (b & 31n),
    "==": (a, b) => s(a) === s(b), "!=": (a, b) => s(a) !== s(b),
    "<": (a, b) => s(a) < s(b), "<=": (a, b) => s(a) <= s(b),
    ">": (a, b) => s(a) > s(b), ">=": (a, b) => s(a) >= s(b),
    "<u": (a, b) => u(a) < u(b), "<=u": (a, b) => u(a) <= u(b),
    ">u": (a, b) => u(a) > u(b), ">=u": (a, b) => u(a) >= u(b),
  };
  const edges = [0, 1, -1, 7, -7, 31, 33, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 32 - 1];
  const values = [...edges, ...fc.sample(fc.integer(), { seed: 3, numRuns: 6 })];

  test.each(Object.entries(MEANINGS))("%s", (symbol, meaning) => {
    const pairs = values
      .flatMap((a) => values.map((b) => [a, b]))
      .filter(([, b]) => b !== 0 || !/[/%]/.test(symbol));
    const expected = pairs.map(([a, b]) => Number(s(BigInt(meaning(BigInt(a), BigInt(b))))));
    const computing = pairs.map(([a, b]) => `a = ${a}; t = a ${symbol} ${b}; call show(t)`);
    expect(shownBy(computing.join(";"))).toEqual(expected);
    if (typeof meaning(1n, 1n) !== "boolean") return;
    const branching = pairs.map(
      ([a, b], i) => `t = 1; if ${a} ${symbol} ${b} goto l${i}; t = 0; l${i}:; call show(t)`,
    );
    expect(shownBy(branching.join(";"))).toEqual(expected);
  });
});

test.each([
  ["neg -2147483648", "i32", -(2 ** 31)],
  ["neg 0", "i32", 0],
  ["not 5", "i32", -6],
  ["f64 neg 0", "f64", -0],
  ["f64 0.1 + 0.2", "f64", 0.30000000000000004],
  ["f64 1.5 - 4", "f64", -2.5],
  ["f64 1.5 * 3", "f64", 4.5],
  ["f64 -1 / 0", "f64", -1 / 0],
  ["f32 16777216 + 1", "f32", 16777216],
  ["f32 0.1", "f32", 0.10000000149011612],
  ["f64 nan >= 0", "i32", 0],
  ["f64 nan != nan", "i32", 1],
  ["convert 200 from i32 to i8", "i32", -56],
  ["convert -1 from i32 to u8", "i32", 255],
  ["convert 98304 from i32 to i16", "i32", -32768],
  ["convert -1 from i8 to u16", "i32", 65535],
  ["convert -1 from u32 to f64", "f64", 4294967295],
  ["convert 16777217 from i32 to f32", "f32", 16777216],
  ["convert -2.9 from f64 to i32", "i32", -2],
  ["convert -4e9 from f64 to i32", "i32", 2147483647],
  ["convert nan from f32 to i32", "i32", 2147483647],
  ["convert 4e9 from f64 to u32", "i32", -294967296],
])("%s", (computation, type, expected) => {
  expect(shownBy(`t = ${computation}; call show(${type} t)`)).toEqual([expected]);
});

describe("memory", () => {
  test("is little-endian, and narrow accesses touch only their own bytes", () => {
    const loads = ["i8 [$s + 1]", "u8 [$s + 1]", "i16 [$s + 2]", "u16 [$s + 2]", "[$s]"];
    const shows = loads.map((load) => `t = ${load}; call show(t)`).join(";");
    expect(
      shownBy(`[$s] = 0x11223344; i16 [$s + 2] = 0x1fffe; i8 [$s + 1] = 0x180; ${shows}`),
    ).toEqual([-128, 128, -2, 65534, 0xfffe8044 | 0]);
  });

  test("holds floating values in IEEE format", () => {
    const body = "f32 [$s] = 1; f64 [$s + 8] = -2; a = [$s]; b = [$s + 12]; c = f32 [$s]";
    expect(shownBy(`${body}; d = f64 [$s + 8]; call show(a, b, f32 c, f64 d)`)).toEqual([
      0x3f800000,
      0xc0000000 | 0,
      1,
      -2,
    ]);
  });

  test("globals hold their data, and zeros elsewhere", () => {
    const globals = `global p size 12 align 4 {; 0: &[@text + 1]; 4: i16 -3;};
      global text size 3 align 1 {; 0: "a\\xff";};`;
    const body = "p = [@p]; a = u8 [p]; b = u8 [p + 1]; c = [@p + 4]; d = [@p + 8]";
    const { shown } = run(globals + mainOf(`${body}; call show(a, b, c, d); return 0`));
    expect(shown).toEqual([255, 0, 65533, 0]);
  });

  test("a slot starts as junk, until it is cleared or copied to", () => {
    const body = `a = [$s]; clear [$s] size 4 align 4; copy [$s + 8] = [$s] size 6 align 2;
      copy [$s] = [$s] size 16 align 8; b = [$s + 8]; c = [$s + 4]; call show(a, b, c)`;
    expect(shownBy(body)).toEqual([0xa5a5a5a5 | 0, 0, 0xa5a5a5a5 | 0]);
  });
});

describe("faults", () => {
  const OTHERS = `function escape(): i32 frame 4 {; slot $x size 4 align 4 at 0; p = &[$x]; return p;};
    function once(a): i32 {; if a == 0 goto end; t = 1; end:; return t;};`;

  test.each([
    ["t = [0 + 8]", "null-pointer"],
    ["call write(0, 1)", "null-pointer"],
    ["[-4096] = 1", "unmapped-address"],
    ["t = [$s + 16]", "unmapped-address"],
    ["p = call escape(); t = [p]", "unmapped-address"],
    ["p = call sbrk(2); t = [p]", "unmapped-address"],
    ["t = [@main]", "unmapped-address"],
    ["clear [$s] size 17 align 1", "unmapped-address"],
    ["call read(1, -1)", "null-pointer"],
    ["t = i16 [$s + 1]", "unaligned-address"],
    ["f64 [$s + 4] = 1", "unaligned-address"],
    ["copy [$s] = [$s + 10] size 4 align 4", "unaligned-address"],
    ["copy [$s] = [$s + 4] size 8 align 4", "overlapping-copy"],
    ["t = 1 / 0", "division-by-zero"],
    ["t = 1 %u 0", "division-by-zero"],
    ["t = t + 1", "unset-temporary"],
    ["goto on; p = 1; on:; [p] = 1", "unset-temporary"],
    ["call once(1); call once(0)", "unset-temporary"],
    ["call *0()", "bad-call"],
    ["p = &[@once + 1]; call *p(1)", "bad-call"],
    ["p = &[@once]; call *p()", "bad-call"],
    ["call main()", "stack-overflow"],
    ["again:; goto again", "step-limit"],
  ])("%s", (body, fault) => {
    const limits = { maxSteps: 1e5, stackBytes: 1e5 };
    expect(run(OTHERS + mainOf(`${body}; return 0`), limits)).toMatchObject({
      kind: "fault",
      fault,
    });
  });

  test("say where they happened, and from where that was called", () => {
    const divide = "function divide(a): i32 {; line 3; t = 1; t = t / a; return t;};";
    expect(
      run(divide + mainOf("line 8; call divide(1); line 9; call divide(0); return 0")),
    ).toMatchObject({
      function: "divide",
      instruction: 1,
      line: 3,
      callers: [{ function: "main", instruction: 1, line: 9 }],
      steps: 7,
    });
  });

  test("that come before main starts", () => {
    expect(run("")).toMatchObject({ fault: "bad-call", message: "there is no function 'main'" });
    const huge = `global g size 2000000000 align 1; ${mainOf("return 0")}`;
    expect(run(huge)).toMatchObject({ fault: "memory-limit", function: null });
    const deep = "function main(): i32 frame 2000000000 {; return 0;}";
    expect(run(deep)).toMatchObject({ fault: "stack-overflow", function: "main" });
  });
});

describe("calls", () => {
  test("recursion 300,000 deep keeps each call's slots and temporaries", () => {
    const sum = `function sum(n): i32 frame 4 {; slot $n size 4 align 4 at 0; [$n] = n; m = n - 1;
      if n != 0 goto on; return 0; on:; t = call sum(m); k = [$n]; t = t + k; t = t - m; return t;};`;
    const { shown } = run(sum + mainOf("t = call sum(300000); call show(t); return 0"));
    expect(shown).toEqual([300_000]);
  });

  test("through a pointer reach defined and native functions", () => {
    const twice = "function twice(f64 x): f64 {; y = f64 x * 2; return y;};";
    const body = "p = &[@twice]; q = &[@show]; y = f64 call *p(f64 1.25); call *q(f64 y); return 0";
    expect(run(twice + mainOf(body)).shown).toEqual([2.5]);
  });

  test("variadic arguments are packed, and their room is given back", () => {
    const unpack = `function unpack(first, rest): i32 {; a = [rest]; b = f64 [rest + 8];
      c = [rest + 16]; call show(first, a, f64 b, c); return rest;};`;
    const call = "call pack(1, 2, f64 3.5, 4)";
    const { shown, status } = run(
      unpack + mainOf(`p = ${call}; q = ${call}; t = p == q; return t`),
    );
    expect(shown).toEqual([1, 2, 3.5, 4, 1, 2, 3.5, 4]);
    expect(status).toBe(1);
  });

  test("natives read, write, reach memory and exit", () => {
    const body = `p = call sbrk(8); n = call read(p, 8); q = p + 2; call poke(p, q);
      call write(p, n); n = call read(p, 8); call show(n); call exit(-1); return 0`;
    expect(run(mainOf(body), { input: "abc" })).toMatchObject({
      kind: "exit",
      status: 255,
      output: "cbc",
      shown: [0],
    });
  });

  test("main may take argc and argv", () => {
    const body = "name = [argv]; c = i8 [name]; end = [argv + 4]; call show(argc, c, end); return";
    expect(run(`function main(argc, argv): void {; ${body};}`)).toMatchObject({
      status: 0,
      shown: [1, 0, 0],
    });
  });
});

describe("limits", () => {
  test("steps are exact: labels are free, and a block costs a step for each word", () => {
    const text = mainOf("t = f32 1 + 2; a:; u = f32 t; clear [$s] size 16 align 4; return 0");
    expect(run(text, { maxSteps: 8 })).toMatchObject({ kind: "exit", steps: 8 });
    expect(run(text, { maxSteps: 7 })).toMatchObject({ fault: "step-limit", steps: 7 });
    expect(run(mainOf(`call show(${Array(16).fill(0)}); return 0`)).steps).toBe(4);
  });

  test("output stops at its limit", () => {
    const text = `global g size 2 align 1 {; 0: "ab";}; ${mainOf("p = &[@g]; a:; call write(p, 2); goto a")}`;
    expect(run(text, { maxOutputBytes: 5 })).toMatchObject({
      fault: "output-limit",
      output: "ababa",
    });
  });

  test("the heap keeps its contents as it grows, up to its limit", () => {
    const body = `p = call sbrk(4); [p] = 7; q = call sbrk(99996); r = call sbrk(1); n = call sbrk(-8);
      t = [p]; q = q - p; call show(t, q, r, n); return 0`;
    expect(run(mainOf(body), { heapBytes: 100_000 }).shown).toEqual([7, 4, -1, -1]);
  });
});

test("any program that verifies ends in an outcome", () => {
  const drafts = programs({
    name: fc.constantFrom("a", "b", "main"),
    constant: fc.oneof(fc.nat(2), fc.integer()),
    offset: fc.constantFrom(0, 0, 1, 8, -8, 2 ** 32 - 1),
    count: fc.constantFrom(0, 8, 16, 2 ** 31 - 1),
    type: fc.constantFrom("i32", "i32", "i32", "f32", "f64"),
  });
  const kinds = new Set();
  const io = { read: () => new Uint8Array(0), write: () => {} };
  for (const { functions } of fc.sample(drafts, { seed: 4, numRuns: 400 })) {
    const program = parsed(`global a size 16 align 8\n${mainOf("a = 1; return 0")}`);
    const [main] = program.functions;
    main.slots[0].name = "b";
    main.body.splice(1, 0, ...functions.flatMap(({ body }) => body));
    for (let [bad] = verify(program, new Map()); bad; [bad] = verify(program, new Map())) {
      main.body.splice(bad.instruction, 1);
    }
    const outcome = interpret(program, { io, maxSteps: 1000 });
    expect(outcome.steps).toBeLessThanOrEqual(1000);
    kinds.add(outcome.fault ?? outcome.kind);
  }
  expect(kinds.size).toBeGreaterThanOrEqual(7);
});

test("the example in the manual is as the printer writes it, and does what it says", () => {
  const manual = readFileSync(new URL("../../../docs/tac.md", import.meta.url), "utf8");
  const [, example] = manual.match(/```tac\n(.*?)```/s);
  expect(printProgram(parsed(example))).toBe(example);
  expect(run(example)).toMatchObject({ kind: "exit", status: 15 });
});
