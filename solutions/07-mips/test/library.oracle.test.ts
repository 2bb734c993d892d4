// The C library against glibc: the same programs, compiled by gcc and run under qemu.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { generatorInput } from "../../inputs.ts";
import { emulate, interpret } from "./running.ts";

const folder = mkdtempSync(join(tmpdir(), "dragonet-glibc-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Compiles a program both ways, and returns a check that all three runs agree on an input. */
function comparer(name, source) {
  const binary = join(folder, name);
  const flags = ["-std=c17", "-fsigned-char", "-fno-builtin", "-w", "-static"];
  execFileSync("mipsel-linux-gnu-gcc", [...flags, "-o", binary, "-xc", "-", "-lm"], {
    input: source,
  });
  const [program] = generatorInput(source);
  return (input = "") => {
    const glibc = spawnSync("qemu-mipsel", [binary], { input, encoding: "latin1" });
    if (glibc.error) throw glibc.error;
    for (const ours of [emulate(program, input), interpret(program, input)]) {
      expect(ours.output.split("\n"), JSON.stringify(input)).toEqual(glibc.stdout.split("\n"));
      expect(ours.status).toBe(glibc.status);
    }
  };
}

const sourceOf = (name) => readFileSync(new URL(`library/${name}.c`, import.meta.url), "utf8");
const oneOf = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(""));

test("the string and memory functions", () => {
  comparer("strings", sourceOf("strings"))();
});

test("printf", () => {
  const integer = fc.oneof(
    oneOf(0, 0, 1, -1, 8, 200, 65535, 2147483647, "-2147483647 - 1"),
    fc.integer({ min: -2147483647 }),
  );
  const argument = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(joined(oneOf("", "", "h", "hh", "l", "z"), oneOf(..."diuxXo")), integer),
    },
    fc.tuple(oneOf("c", "p"), integer),
    fc.tuple(oneOf("s"), oneOf('""', '"a"', '"some text"', '"\\377\\n"', "(char *)0")),
  );
  const call = fc
    .tuple(
      several(oneOf(..."-+ #0"), 3),
      oneOf("", "", "1", "5", "12", "40", "*"),
      oneOf("", "", ".", ".0", ".3", ".6", ".20", ".*"),
      argument,
      fc.integer({ min: -9, max: 19 }),
    )
    .map(([flags, width, precision, [conversion, value], amount]) => {
      const format = `%${flags}${width}${precision}${conversion}`;
      const stars = [width, precision].filter((part) => part.includes("*")).map(() => amount);
      return `"[${format}]", ${[...stars, value].join(", ")}`;
    });
  const calls = [
    '""',
    '"100%% %5%|"',
    '"%y %d", 1',
    '"cut short %"',
    '"%d %s %c %x %u %*d %.*s", 1, "2", 51, 4, 5, 3, 6, 1, "78"',
    ...fc.sample(call, { seed: 7, numRuns: 4000 }),
  ];
  const lines = calls.map(
    (text) => `printf(" %d %s\\n", printf(${text}), ${JSON.stringify(text)});`,
  );
  comparer("print", `#include <stdio.h>\nint main(void) {\n${lines.join("\n")}\n}\n`)();
});

test("printf's floating conversions", () => {
  const bitsOf = (value) => `${new Uint32Array(new Float64Array([value]).buffer).join("u, ")}u`;
  const value = fc.oneof(
    oneOf(0, -0, 1, 0.5, 1.5, 2.5, 9.5, 0.125, 999999.5, 99999.95, 1e-4, 1e-5, 1e15, 1e22, 1e100),
    oneOf(1 / 0, -1 / 0, Number.MAX_VALUE, Number.MIN_VALUE, 2 ** -1022, 1.96875, 1.03125, 0.05),
    fc.tuple(fc.integer(), fc.integer({ min: -14, max: 6 })).map(([n, power]) => n * 10 ** power),
    fc.tuple(fc.nat(9999), fc.nat(12)).map(([n, power]) => -n / 2 ** power),
    fc.noBias(fc.double({ noNaN: true })),
  );
  const format = joined(
    several(oneOf(..."-+ #0"), 3),
    oneOf("", "", "1", "9", "30"),
    oneOf("", "", "", ".", ".0", ".1", ".2", ".5", ".12", ".17", ".60"),
    oneOf("", "", "l"),
    oneOf(..."fegafegFEGA"),
  );
  const drawn = fc.sample(fc.tuple(format, value.map(bitsOf)), { seed: 7, numRuns: 1200 });
  const rows = [
    ...drawn,
    ["+08f", "1, 0x7ff00000"],
    ["-6G", "0, 0xfff80000"],
    [".1080f", "1, 0"],
    [".800e", "0xffffffff, 0x1fffff"],
  ].map(([conversion, bits]) => `{"[%${conversion}]", {{${bits}}}},`);
  const source = `#include <stdio.h>
    struct { char *format; union { unsigned words[2]; double value; } as; } rows[] = {
      ${rows.join("\n")} {0}
    };
    int main(void) {
      for (int i = 0; rows[i].format; i++) {
        printf(" %d %s\\n", printf(rows[i].format, rows[i].as.value), rows[i].format);
      }
    }`;
  comparer("print-floating", source)();
});

test("numbers from text", () => {
  const digits = several(oneOf(..."0001234567899"), 22);
  const exponent = fc.integer({ min: -345, max: 320 }).map((power) => `e${power}`);
  const decimal = joined(oneOf("", "", "-", "+"), digits, oneOf("", "."), digits);
  const junk = oneOf(..."0 1 9 . . e E p x 0x 0X f z - + _ ( ) in inf INITY nan NaN".split(" "));
  const text = fc.oneof(
    joined(decimal, fc.oneof(oneOf(""), exponent)),
    joined(oneOf("0x"), digits, oneOf("8", ".f", ""), oneOf("", "p-1080", "p-150", "P+960")),
    several(junk, 5),
  );
  // Exactly half way between two neighbours, and the least bit more.
  const ties = [
    "9007199254740993",
    "16777217",
    `${5n ** 1075n}e-1075`,
    `${5n ** 150n}e-150`,
    `${2n ** 1024n - 2n ** 970n}`,
    "0x1.00000000000008",
  ].flatMap((tie) => [
    tie,
    tie.replace(/(?=e|$)/, `${tie.includes(".") ? "" : "."}${"0".repeat(900)}1`),
  ]);
  const lines = [...ties, " \t12", "1e99999999999", ...fc.sample(text, { seed: 7, numRuns: 400 })];
  comparer("numbers", sourceOf("numbers"))(`${lines.join("\n")}\n`);
});

test.each(["math", "utilities"])("%s", (name) => {
  comparer(name, sourceOf(name))();
});

test("scanf", () => {
  const width = joined(oneOf("%", "%", "%", "%*"), oneOf("", "", "", "1", "2", "3", "11"));
  const directive = fc.oneof(
    {
      weight: 3,
      arbitrary: joined(width, oneOf("", "", "", "h", "hh", "l", "z"), oneOf(..."diuxXo")),
    },
    joined(width, oneOf("c", "s")),
    joined(width, oneOf("[0-9]", "[^ ,]", "[]a-f]", "[^]x]", "[-+1]", "[9-0x-]", "[a-c-g]")),
    oneOf(" ", ",", "x", "%%", "%n", "%hhn"),
  );
  const word = oneOf(
    ...[" ", " ", " ", "\n", "\t", ",", "%", "]", "-", "+", "x", "g", "\xe9", "0", "0x", "0X1f"],
    ...["7", "12 ", "-45 ", "089", "017 ", "abc", "2147483647", "2147483648 ", "-2147483649 "],
    ...["4294967295 ", "-4294967296 ", "fffffffff "],
  );
  const format = fc.array(directive, { minLength: 1, maxLength: 4 }).map((list) => list.join(""));
  const input = joined(format, oneOf("\n"), several(word, 5));
  const compare = comparer("scan", sourceOf("scan"));
  for (const text of fc.sample(input, { seed: 7, numRuns: 500 })) compare(text);
});
