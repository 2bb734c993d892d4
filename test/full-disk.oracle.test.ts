// A disk that really fills: a small one in memory, which bubblewrap can make without privileges.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CORRECT, doublingCourse } from "./doubling-course.ts";
import { BIN, execute } from "./support.ts";

const { folder, submit, args } = doublingCourse();

test("a full disk costs no marks, and the next run finishes", async () => {
  const disk = join(folder, "disk");
  mkdirSync(disk);
  for (const id of "ab") submit(id, CORRECT);
  const late = submit("c", "export const double = () => 0;");
  const script = `
    marks() { grep -o '"score": [0-9a-z]*' "$DISK/out/results.json" | tr -dc '0-9a-z\\n' | xargs; }
    "$@" >/dev/null 2>&1; marks
    echo '${CORRECT}' > "$LATE"
    cat /dev/zero > "$DISK/filler" 2>/dev/null
    "$@" 2>&1 | tail -n 1; marks
    rm "$DISK/filler"
    "$@" >/dev/null 2>&1; marks`;
  const mount = ["--dev-bind", "/", "/", "--size", `${32 * 2 ** 20}`, "--tmpfs", disk];
  const command = ["sh", "-c", script, "sh", process.execPath, BIN, ...args("disk/out", [])];
  const env = { ...process.env, DISK: disk, LATE: late };
  const { stdout } = await execute("bwrap", [...mount, ...command], { env });
  expect(stdout.trim().split("\n")).toEqual([
    "score12 score12 score0",
    expect.stringMatching(/^error: .*the disk is full/),
    "score12 score12 score0",
    "score12 score12 score12",
  ]);
});
