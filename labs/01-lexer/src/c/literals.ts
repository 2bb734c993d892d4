// String literals and character constants: from their spelling to the bytes that they stand for.

import { type Bytes, notImplemented, type Span, type Token } from "@dragonet/language";
import { type Problem, problem, quote } from "./problem.ts";

// biome-ignore format: a table reads better than eleven lines
const SIMPLE_ESCAPES = new Map(Object.entries({
  a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v",
  "'": "'", '"': '"', "?": "?", "\\": "\\",
}));

export function readString(text: string, span: Span): Token | Problem {
  const bytes = contents(text, '"');
  return typeof bytes === "string" ? { kind: "string", text, bytes, span } : bytes;
}

export function readCharacter(text: string, span: Span): Token | Problem {
  const bytes = contents(text, "'");
  if (typeof bytes !== "string") return bytes;
  // TODO readCharacter
  // One byte is a signed char. Several are the digits of an int in base 256, most significant
  // first, of which the last four count. None is an error.
  throw notImplemented("readCharacter");
}

/** The bytes between the quotes of a literal, which may have a prefix. */
function contents(text: string, quoteMark: string): Bytes | Problem {
  // TODO contents
  // The prefix `u8` changes nothing, and any other is a `wide-character`.
  throw notImplemented("contents");
}

function decode(body: string): Bytes | Problem {
  // TODO decode
  // Cut the body into escapes and plain characters. An octal escape stops after three digits, `\u`
  // after four and `\U` after eight, but `\x` takes every digit there is. Plain characters become
  // UTF-8; one beyond U+FFFF is two code units of the body.
  throw notImplemented("decode");
}

/** The bytes of one escape, given with its backslash. */
function escaped(text: string): Bytes | Problem {
  // TODO escaped
  // Octal and hexadecimal escapes give one byte, never UTF-8, and must fit in it.
  throw notImplemented("escaped");
}

function badEscape(text: string, cause: string): Problem {
  return problem("bad-escape", `the escape ${quote(text)} ${cause}`);
}

/** Whether `\u` or `\U` may name this code point. */
function mayBeNamed(code: number): boolean {
  // TODO mayBeNamed
  // Not a surrogate, nothing beyond Unicode, and of those below 0xa0 only three.
  throw notImplemented("mayBeNamed");
}

function utf8(code: number): Bytes {
  if (code < 0x80) return String.fromCharCode(code);
  const tail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), tail(0));
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (code >> 18), tail(12), tail(6), tail(0));
}
