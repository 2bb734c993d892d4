// Single lexemes of C. Each is spelt from its meaning, so the generator knows the token without
// reading the text back. A bad one is a near miss of a good one.

import type { Random } from "@dragonet/harness/lab";
import { type DiagnosticCode, KEYWORDS, type Token } from "@dragonet/language";

export interface Good {
  source: string;
  kind: Token["kind"];
  /** The token's text, where that is not its source. */
  text?: string;
  /** As a `// values:` line has it. */
  value?: string;
}

export interface Bad {
  source: string;
  error: DiagnosticCode;
}

export function identifier(random: Random): Good {
  return { kind: "identifier", source: random.pick(["x", "y", "n", "sum", "i2", "_t", "Max"]) };
}

export function keywordOrNearly(random: Random): Good {
  const keyword = random.pick(KEYWORDS);
  if (!random.chance(0.5)) return { kind: "keyword", source: keyword };
  const nearly = [`${keyword}_`, `${keyword}9`, `_${keyword}`, keyword.toUpperCase()];
  return { kind: "identifier", source: random.pick([...nearly, "valueOf", "__line__", "u8"]) };
}

export function badWord(random: Random): Bad {
  if (random.chance(0.4)) {
    const names = ["func", "LINE", "FILE", "DATE", "TIME", "STDC", "STDC_HOSTED", "STDC_VERSION"];
    const source = random.pick([...names.map((name) => `__${name}__`), "_Pragma"]);
    return { source, error: "predefined-name" };
  }
  const foreign = random.pick(["$", "é", "\\u00e9", "π", "\\U000000e9"]);
  const source = random.pick(["", "x", "int"]) + foreign + random.pick(["", "y", "_1"]);
  return { source, error: "extended-character" };
}

const INT_LIMIT = 2 ** 31;
const UNSIGNED_LIMIT = 2 ** 32;

function eitherCase(random: Random, text: string): string {
  return random.chance(0.3) ? text.toUpperCase() : text;
}

function digitsOf(random: Random, value: number, base: number): string {
  const prefix = base === 16 ? eitherCase(random, "0x") : base === 8 ? "0" : "";
  return prefix + eitherCase(random, value.toString(base));
}

export function integer(random: Random): Good {
  const base = random.pick([10, 16, 8]);
  const suffix = random.pick(["", "", "u", "l", "ul", "lu"]);
  const limit = base === 10 && !suffix.includes("u") ? INT_LIMIT : UNSIGNED_LIMIT;
  const value = random.chance(0.5)
    ? Math.min(random.pick([INT_LIMIT, limit]) + random.integer(-2, 1), limit - 1)
    : random.integer(0, 4095);
  const sign = suffix.includes("u") || value >= INT_LIMIT ? "unsigned-" : "";
  const source = digitsOf(random, value, base) + suffix.replace(/./g, (c) => eitherCase(random, c));
  const type = sign + (suffix.includes("l") ? "long" : "int");
  return { kind: "integer", source, value: `${value}:${type}` };
}

/** It has few enough digits that rounding to a double and then to a float does no harm. */
export function floating(random: Random): Good {
  const hex = random.chance(0.3);
  const base = hex ? 16 : 10;
  const digits = random.integer(1, 999).toString(base);
  const places = random.integer(0, digits.length);
  const point = places > 0 || random.chance(0.5) ? "." : "";
  const exponent = hex || !point || random.chance(0.5) ? random.integer(-9, 9) : null;
  const mantissa =
    digits.slice(0, digits.length - places) + point + digits.slice(digits.length - places);
  const sign = exponent !== null && exponent >= 0 && random.chance(0.5) ? "+" : "";
  const power = exponent === null ? "" : `${hex ? "p" : "e"}${sign}${exponent}`;
  const exact = hex
    ? Number.parseInt(digits, 16) * 2 ** ((exponent ?? 0) - 4 * places)
    : Number(mantissa + power);
  const suffix = random.pick(["", "f"]);
  const source = eitherCase(random, (hex ? "0x" : "") + mantissa + power + suffix);
  const value = suffix ? `${Math.fround(exact)}:float` : `${exact}:double`;
  return { kind: "floating", source, value };
}

export function badNumber(random: Random): Bad {
  const digits = String(random.integer(1, 77));
  const malformed = [
    `0${digits}8`,
    `${digits}${random.pick(["x", "_", "f", "uu", "lL", "lul", "e", "e+", "p1"])}`,
    `${digits}.${random.pick(["u", ".", "5.5", "e", "ff", "5E-"])}`,
    `0x${random.pick(["", "g", `${digits}.8`, `${digits}e+1`, ".p1", `${digits}p-`])}`,
  ];
  const tooWide = (): string =>
    random.pick([
      digits + random.pick(["ll", "LL", "ull", "LLu"]),
      `${INT_LIMIT + random.integer(0, 2)}${random.pick(["", "l"])}`,
      digitsOf(random, UNSIGNED_LIMIT, random.pick([10, 16, 8])) + random.pick(["", "u", "ul"]),
    ]);
  return random.pick<() => Bad>([
    () => ({ source: random.pick(malformed), error: "bad-number" }),
    () => ({ source: tooWide(), error: "long-long-constant" }),
    () => ({ source: digits + random.pick([".l", ".5L", "e2l"]), error: "long-double-constant" }),
  ])();
}

/** A stretch of a literal. */
interface Unit {
  source: string;
  bytes: number[];
}

// biome-ignore format: a table reads better than eleven lines
const SIMPLE_ESCAPES = Object.entries({
  n: 10, t: 9, a: 7, b: 8, f: 12, r: 13, v: 11, "\\": 92, "'": 39, '"': 34, "?": 63,
});

function unit(random: Random): Unit {
  const text = (source: string, meaning = source): Unit => ({
    source,
    bytes: [...new TextEncoder().encode(meaning)],
  });
  const numeric = (prefix: string, base: number): Unit => {
    const byte = random.integer(0, 255);
    const digits = byte.toString(base).padStart(random.integer(1, 3), "0");
    return { source: prefix + eitherCase(random, digits), bytes: [byte] };
  };
  const simple = ([letter, byte]: [string, number]): Unit => ({
    source: `\\${letter}`,
    bytes: [byte],
  });
  const named = (code: number): Unit => {
    const [prefix, width] = code > 0xffff || random.chance(0.3) ? ["\\U", 8] : ["\\u", 4];
    return text(prefix + code.toString(16).padStart(width, "0"), String.fromCodePoint(code));
  };
  return random.weighted<() => Unit>([
    [3, () => text(random.pick([..."a178z/*"]))],
    [2, () => simple(random.pick(SIMPLE_ESCAPES))],
    [2, () => numeric("\\", 8)],
    [2, () => numeric("\\x", 16)],
    [1, () => text(random.pick(["é", "€", "😀"]))],
    [1, () => named(random.pick([0xe9, 0x24, 0x40, 0x60, 0xa0, 0xd7ff, 0xe000, 0x10ffff]))],
  ])();
}

/** Several units as one, without any digit that would lengthen the escape before it. */
function body(random: Random, min: number, max: number): Unit {
  const units: Unit[] = [];
  for (const next of random.many(min, max, () => unit(random), Math.min(min, 1))) {
    const joined = `${units.at(-1)?.source ?? ""} ${next.source}`;
    if (!/^\\(x\w+ [\da-f]|[0-7]{1,2} [0-7])/.test(joined)) units.push(next);
  }
  const source = units.map((each) => each.source).join("");
  return { source, bytes: units.flatMap(({ bytes }) => bytes) };
}

export function string(random: Random): Good {
  const { source, bytes } = body(random, 1, 4);
  const value = `[${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ")}]`;
  return { kind: "string", source: `${random.chance(0.15) ? "u8" : ""}"${source}"`, value };
}

export function character(random: Random): Good {
  const { source, bytes } = body(random, 1, random.chance(0.25) ? 3 : 1);
  const view = new DataView(Uint8Array.from([0, 0, 0, ...bytes].slice(-4)).buffer);
  const value = bytes.length === 1 ? view.getInt8(3) : view.getInt32(0);
  return { kind: "character", source: `'${source}'`, value: String(value) };
}

// biome-ignore format: a table reads better than twelve lines
const BAD_ESCAPES = [
  "q", "8", "e", "xz", "400", "x100", "u12z", "U000000ez", "u009f", "ud800", "udfff", "U00110000",
];

export function badLiteral(random: Random): Bad {
  const quote = random.pick(['"', "'"]);
  const before = quote + body(random, 1, 2).source;
  return random.weighted<() => Bad>([
    [4, () => ({ source: `${before}\\${random.pick(BAD_ESCAPES)}${quote}`, error: "bad-escape" })],
    [2, () => ({ source: random.pick([..."LuU"]) + before + quote, error: "wide-character" })],
    [1, () => ({ source: "''", error: "empty-character" })],
  ])();
}

export function stray(random: Random): Bad {
  return { source: random.pick(["@", "`", "\u0001", "\u007f"]), error: "stray-character" };
}

/** It must come last on its line. */
export function unclosedLiteral(random: Random): Bad {
  const [quote, other] = random.shuffled(['"', "'"]);
  const inside = random.many(0, 3, () => random.pick(["x", " ;", `\\${quote}`, other, "@", "/*"]));
  const source = random.pick(["", "", "L"]) + quote + inside.join("");
  return { source, error: quote === '"' ? "unclosed-string" : "unclosed-character" };
}
