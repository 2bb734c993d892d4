// What drawn cases, report keys and pseudonyms come from.

import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, readText } from "@dragonet/harness/files";
import writeFileAtomic from "write-file-atomic";

export const SECRET_FILE = "secret";

const LEAST_CHARACTERS = 32;
const MAX_BYTES = 2 ** 20;

/** One that is there already is kept, since students' links depend on it. */
export function ensureSecret(path: string): void {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic.sync(path, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600 });
}

export function readSecret(path: string): string {
  const secret = readText(path, MAX_BYTES).trim();
  if (secret.length >= LEAST_CHARACTERS) return secret;
  throw new InputError(
    `${path} is damaged: a secret has at least ${LEAST_CHARACTERS} characters. Restore it: a new one changes every student's link`,
  );
}
