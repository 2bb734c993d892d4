// A lab's `hints.md`. Each part has a heading that links to its section of the handout, and under
// it three numbered hints: a nudge, the idea, and nearly the algorithm.
//
//   ## [tokens](README.md#part-4-the-tokens-of-c)
//   ## [tokens/numbers](README.md#numbers)          a topic may have a section, and hints, of its own

import type { Lab } from "./lab/definition.ts";

export const HINT_LEVELS = ["A nudge", "The idea", "Nearly the algorithm"];

interface Help {
  /** The anchor of a heading in the handout. */
  section: string;
  hints: string[];
}

/** By `part` or `part/topic`. */
export type Hints = Map<string, Help>;

export function parseHints(text: string): Hints {
  const hints: Hints = new Map();
  for (const block of text.replaceAll("\r\n", "\n").split(/^(?=## )/m)) {
    const [, id, section] = /^## \[(.+)\]\(README\.md#(.+)\)\s*$/m.exec(block) ?? [];
    if (!id || !section) continue;
    const items = block.split(/^\d+\. /m).slice(1);
    hints.set(id, { section, hints: items.map((item) => item.replace(/^ {3}/gm, "").trim()) });
  }
  return hints;
}

/** What a topic lacks, it takes from its part. */
export function helpFor(hints: Hints, part: string, topic: string): Help | undefined {
  const general = hints.get(part);
  const specific = hints.get(`${part}/${topic}`);
  if (!specific) return general;
  return specific.hints.length > 0 ? specific : { ...specific, hints: general?.hints ?? [] };
}

/** As GitHub makes them, so that a link to a section works there and on the site. */
export function anchorOf(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** `topics` are the lab's, each as `part/topic`. */
export function findHintProblems(
  hints: Hints,
  lab: Lab,
  topics: string[],
  handout: string,
): string[] {
  const parts = lab.parts.map(({ id }) => id);
  const anchors = [...handout.matchAll(/^#+ (.+)$/gm)].map(([, heading = ""]) => anchorOf(heading));
  const problems = parts
    .filter((id) => !hints.has(id))
    .map((id) => `there is no heading "## [${id}](README.md#SECTION)"`);
  for (const [id, { section, hints: steps }] of hints) {
    const isPart = parts.includes(id);
    if (!isPart && !topics.includes(id)) problems.push(`${id} is neither a part nor a topic`);
    if (!anchors.includes(section)) problems.push(`${id}: the handout has no section #${section}`);
    if (steps.length !== HINT_LEVELS.length && (isPart || steps.length > 0)) {
      problems.push(`${id} has ${steps.length} hints, not ${HINT_LEVELS.length}`);
    }
  }
  return problems;
}
