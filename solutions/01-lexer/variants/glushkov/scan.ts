// Scans by running the NFA, and counts lines and columns as it goes.

import type { regular } from "@dragonet/language";
import { buildNfa } from "./nfa.ts";
import { after, winner } from "./sets.ts";

export function scan(spec: regular.Spec, source: string): regular.Lexeme[] {
  const nfa = buildNfa(spec);
  const matchAt = (start: number): { rule: regular.Rule; end: number } | undefined => {
    let best: ReturnType<typeof matchAt>;
    for (let end = start, set = [nfa.start]; end < source.length && set.length > 0; ) {
      set = after(nfa, set, source.charCodeAt(end++));
      const rule = spec.rules[winner(nfa, set) ?? -1];
      if (rule) best = { rule, end };
    }
    return best;
  };

  const lexemes: regular.Lexeme[] = [];
  let [start, line, column] = [0, 1, 1];
  while (start < source.length) {
    const match = matchAt(start);
    let end = match?.end ?? start + 1;
    while (!match && end < source.length && !matchAt(end)) end++;
    if (!match?.rule.skip) {
      const span = { start, end, line, column };
      lexemes.push({ rule: match?.rule.name ?? null, text: source.slice(start, end), span });
    }
    for (; start < end; start++) {
      const ends = source[start] === "\n" || (source[start] === "\r" && source[start + 1] !== "\n");
      [line, column] = ends ? [line + 1, 1] : [line, column + 1];
    }
  }
  return lexemes;
}
