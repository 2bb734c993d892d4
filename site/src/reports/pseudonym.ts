// A name for a student on a public page. It comes from the course's secret, so it outlives a regrade
// and cannot be traced without that secret. It differs from lab to lab.

import { createHmac } from "node:crypto";

const ADJECTIVES =
  `amber azure brave bright calm coral eager fleet gentle golden green hardy jade keen
  lively lucky`.split(/\s+/);
const ANIMALS = `badger crane falcon gecko hare heron ibis lynx marten newt otter plover puffin
  salmon swift wren`.split(/\s+/);

/** There are 2^28 names, so two in a class of 700 are the same about one time in a thousand. */
export function pseudonym(secret: string, lab: string, id: string): string {
  const digest = createHmac("sha256", secret).update(`pseudonym\0${lab}\0${id}`).digest();
  const words = [ADJECTIVES, ANIMALS].map(
    (list, index) => list[digest.readUInt8(index) % list.length],
  );
  return [...words, digest.toString("hex", 2, 5).slice(0, 5)].join("-");
}
