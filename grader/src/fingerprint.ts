// Fingerprints say whether something that could change a verdict has changed.

import { createHash } from "node:crypto";
import type { Sources } from "@dragonet/harness/run";

export function fingerprint(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 32);
}

export function fingerprintSources(sources: Sources): string {
  return fingerprint([...sources].sort(([a], [b]) => (a < b ? -1 : 1)));
}
