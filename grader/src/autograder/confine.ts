// The sandbox inside a service's container, where the grader is root and bubblewrap seldom works.

import { spawnSync } from "node:child_process";
import { detectIsolation, type Isolation } from "@dragonet/harness/run";

/** Leaves room for the grader beside it in Gradescope's 768 MB. */
const DATA_MEGABYTES = 520;
const AS_NOBODY = [
  ...["--reuid=65534", "--regid=65534", "--clear-groups"],
  ...["--inh-caps=-all", "--no-new-privs"],
];
const SETPRIV = "/usr/bin/setpriv";

/** Throws unless a submission's process would be shut out of every one of `secrets`. */
export function confine(secrets: string[]): Isolation {
  const isolation = detectIsolation(DATA_MEGABYTES);
  if (isolation.kind === "bubblewrap") return isolation;
  const probe = 'for path; do [ -r "$path" ] && exit 1; [ -w "$path" ] && exit 1; done; exit 0';
  const args = [...AS_NOBODY, "/bin/sh", "-c", probe, "sh", ...secrets];
  const { status, error, stderr } = spawnSync(SETPRIV, args, { encoding: "utf8" });
  if (status !== 0) {
    const cause = error?.message ?? (stderr || `nobody can reach ${secrets.join(" or ")}`);
    throw new Error(`a submission cannot be kept from the hidden cases here: ${cause}`);
  }
  return { kind: "process", command: [SETPRIV, ...AS_NOBODY, ...isolation.command] };
}
