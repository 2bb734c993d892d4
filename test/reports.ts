// Opens a student's sealed report, as their browser would.

import { createDecipheriv } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { reportAddress } from "../site/src/reports/seal.ts";

/** Its words, without the markup. */
export function openReport(out, secret, id) {
  const { page, key } = reportAddress(secret, id);
  const sealed = Buffer.from(
    /data-sealed="([^"]+)"/.exec(readFileSync(join(out, "site", page), "utf8"))[1],
    "base64",
  );
  const decipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(0, 12));
  decipher.setAuthTag(sealed.subarray(-16));
  const packed = Buffer.concat([decipher.update(sealed.subarray(12, -16)), decipher.final()]);
  return gunzipSync(packed)
    .toString()
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");
}
