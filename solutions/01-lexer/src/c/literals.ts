// String literals and character constants: from their spelling to the bytes that they stand for.

import type { Bytes, Span, Token } from "@dragonet/language";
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
  // #region task readCharacter
  // One byte is a signed char. Several are the digits of an int in base 256, most significant
  // first, of which the last four count. None is an error.
  if (bytes === "") return problem("empty-character", "the character constant is empty");
  let value = 0;
  for (const byte of bytes) value = (value << 8) | byte.charCodeAt(0);
  if (bytes.length === 1 && value > 127) value -= 256;
  return { kind: "character", text, value, span };
  // #endregion
}

/** The bytes between the quotes of a literal, which may have a prefix. */
function contents(text: string, quoteMark: string): Bytes | Problem {
  // #region task contents
  // The prefix `u8` changes nothing, and any other is a `wide-character`.
  const prefix = text.slice(0, text.indexOf(quoteMark));
  if (prefix === "" || prefix === "u8") return decode(text.slice(prefix.length + 1, -1));
  return problem("wide-character", `wide characters (the prefix '${prefix}') are not supported`);
  // #endregion
}

function decode(body: string): Bytes | Problem {
  // #region task decode
  // Cut the body into escapes and plain characters. An octal escape stops after three digits, `\u`
  // after four and `\U` after eight, but `\x` takes every digit there is. Plain characters become
  // UTF-8; one beyond U+FFFF is two code units of the body.
  const pieces = /\\(?:[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|./gsu;
  let bytes = "";
  for (const [piece] of body.matchAll(pieces)) {
    const decoded = piece.startsWith("\\") ? escaped(piece) : utf8(piece.codePointAt(0) ?? 0);
    if (typeof decoded !== "string") return decoded;
    bytes += decoded;
  }
  return bytes;
  // #endregion
}

/** The bytes of one escape, given with its backslash. */
function escaped(text: string): Bytes | Problem {
  // #region task escaped
  // Octal and hexadecimal escapes give one byte, never UTF-8, and must fit in it.
  const simple = SIMPLE_ESCAPES.get(text.slice(1));
  if (simple !== undefined) return simple;
  const letter = text.charAt(1);
  const octal = letter >= "0" && letter <= "7";
  if (!octal && !"xuU".includes(letter)) return badEscape(text, "is not one of C's");
  const value = octal ? Number.parseInt(text.slice(1), 8) : Number.parseInt(text.slice(2), 16);
  if (Number.isNaN(value)) return badEscape(text, "lacks hexadecimal digits");
  if (letter === "u" || letter === "U") {
    return mayBeNamed(value) ? utf8(value) : badEscape(text, "names a character that it may not");
  }
  return value <= 255 ? String.fromCharCode(value) : badEscape(text, "does not fit in a byte");
  // #endregion
}

function badEscape(text: string, cause: string): Problem {
  return problem("bad-escape", `the escape ${quote(text)} ${cause}`);
}

/** Whether `\u` or `\U` may name this code point. */
function mayBeNamed(code: number): boolean {
  // #region task mayBeNamed
  // Not a surrogate, nothing beyond Unicode, and of those below 0xa0 only three.
  if (code < 0xa0) return "$@`".includes(String.fromCharCode(code));
  return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
  // #endregion
}

function utf8(code: number): Bytes {
  if (code < 0x80) return String.fromCharCode(code);
  const tail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), tail(0));
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (code >> 18), tail(12), tail(6), tail(0));
}
