// Reading text as people really save it.

import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";

/** The user's input is at fault. The message names the cause, and is shown without a stack. */
export class InputError extends Error {
  override name = "InputError";
}

/** Bytes 0x80 to 0x9f of Windows-1252. Some versions of Node decode them as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-8 or UTF-16, with or without a byte-order mark, and Windows-1252 for any other byte. */
export function decodeText(bytes: Buffer): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return bytes
      .toString("latin1")
      .replace(/^\xef\xbb\xbf/, "")
      .replace(
        /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g,
        decodeRun,
      );
  }
}

/** One byte pasted into a UTF-8 file must not garble the letters that were sound. */
function decodeRun(run: string): string {
  const bytes = Buffer.from(run, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  return run.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Source text starts in ASCII, so without a mark the zero bytes give the order away. */
function utf16Order([a, b, c, d]: Buffer): "utf-16le" | "utf-16be" | null {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return null;
}

export function readText(path: string, maxBytes: number): string {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a file`);
  if (stats.size > maxBytes) {
    throw new InputError(`${path} is larger than the limit of ${maxBytes / 2 ** 20} MB`);
  }
  return decodeText(readFileSync(path));
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "not a folder",
  EEXIST: "a file is in the way",
  EISDIR: "is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "the links go round in a circle",
};

/** What to tell a person, if the error is their input's or their disk's. Null for a bug of ours. */
export function explainError(error: unknown): string | null {
  if (error instanceof InputError) return error.message;
  if (!(error instanceof Error) || !("code" in error)) return null;
  const cause = SYSTEM_CAUSES[String(error.code)];
  if (!cause) return null;
  return "path" in error ? `${error.path}: ${cause}` : cause;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's name for an error, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}
