// A static site cannot log anyone in, so each report is encrypted under its own key. The key lives
// only in the fragment of the student's link, which a browser never sends to the server.

import { createCipheriv, createHmac, randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";

export interface ReportAddress {
  /** The page, from the root of the site. Its name says nothing of whose it is. */
  page: string;
  key: Buffer;
}

export function reportAddress(secret: string, id: string): ReportAddress {
  const derive = (purpose: string): Buffer =>
    createHmac("sha256", secret).update(`${purpose}\0${id}`).digest();
  return { page: `reports/${derive("page").toString("hex", 0, 12)}.html`, key: derive("key") };
}

export function reportLink({ page, key }: ReportAddress): string {
  return `${page}#${key.toString("hex")}`;
}

/** Base64 of a 12-byte nonce, then the gzipped HTML under AES-256-GCM. */
export function seal(html: string, key: Buffer): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", key, nonce);
  const pieces = [nonce, cipher.update(gzipSync(html)), cipher.final(), cipher.getAuthTag()];
  return Buffer.concat(pieces).toString("base64");
}
