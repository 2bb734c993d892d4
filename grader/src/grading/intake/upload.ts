import type { Origin, Submitted } from "@dragonet/harness/results";
import type { Student } from "../../course/course.ts";
import { withoutEnding } from "./archive.ts";
import type { Item } from "./tree.ts";

/** What one student or group handed in, not yet read. */
export interface Upload {
  /** As the download knows them, which the roster may later improve on. */
  senders: Student[];
  origin: Origin;
  submitted: Submitted;
  /** Newest first. */
  attempts: Item[];
}

export const NO_TIME: Submitted = { at: null, source: "none" };

export function uploadOf(id: string, item: Item, aliases: string[] = []): Upload {
  const origin = { kind: "files" as const, name: item.name };
  return { senders: [{ id, aliases }], origin, submitted: NO_TIME, attempts: [item] };
}

export function stemOf({ kind, name }: Item): string {
  return kind === "folder" ? name : withoutEnding(name);
}

/** Each item is one student's. Its id is its name, less the ending unless two would then clash. */
export function plainUploads(items: Item[]): Upload[] {
  const counts = new Map<string, number>();
  for (const stem of items.map(stemOf)) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  return items.map((item) => {
    const stem = stemOf(item);
    return counts.get(stem) === 1 ? uploadOf(stem, item) : uploadOf(item.name, item, [stem]);
  });
}
