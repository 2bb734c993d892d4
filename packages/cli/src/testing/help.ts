// Where a part is explained: its hints, and its section of the handout.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Hints, parseHints } from "@dragonet/harness/hints";
import { KIT_PATHS } from "../kit/manifest.ts";

export function readHints(root: string, lab: string): Hints {
  const path = join(root, "labs", lab, "hints.md");
  return parseHints(existsSync(path) ? readFileSync(path, "utf8") : "");
}

/** The page with its figures if there is one, as an address that a terminal can open. */
export function handoutLink(root: string, lab: string, section: string | undefined): string {
  const page = join(root, KIT_PATHS.handouts, "labs", `${lab}.html`);
  const address = existsSync(page) ? pathToFileURL(page).href : `labs/${lab}/README.md`;
  return section ? `${address}#${section}` : address;
}
