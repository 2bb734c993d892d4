import type { Figure } from "@dragonet/harness/lab";
import { BUCKETS } from "@dragonet/labs/03-symbols/judge/hashes";
import type { Resolution } from "@dragonet/language";
import { printResolution } from "@dragonet/language/print";
import { resolverInput } from "../../inputs.ts";
import { hashName, resolve } from "../src/index.ts";

const EXAMPLE = `int n;
struct n { int n; struct n *next; };
int count(struct n *list) {
  int total = n;
  for (int n = 0; list; list = list->next) total += ++n;
  return total + n;
}
`;

export const figures: Record<string, () => Figure> = {
  example: () => ({ kind: "code", caption: "Four things called n.", language: "c", text: EXAMPLE }),
  "scope-tree": () => ({
    kind: "graph",
    caption: "Its scope tree. Each arrow points to the parent.",
    dot: drawScopes(resolveExample()),
  }),
  printed: () => ({
    kind: "code",
    caption: "The same program with --emit symbols.",
    language: "text",
    text: printResolution(resolveExample()),
  }),
  spread: () => {
    const names = Array.from({ length: 1000 }, (_, index) => `t${index}`);
    const sum = (name: string): number =>
      Array.from(name).reduce((total, character) => total + character.charCodeAt(0), 0);
    const functions: [string, (name: string) => number][] = [
      ["the length", (name) => name.length],
      ["the sum of the characters", sum],
      ["mix in each character, then multiply", hashName],
    ];
    return {
      kind: "table",
      caption: `The names t0 to t999 in ${BUCKETS} buckets.`,
      header: ["Hash", "Buckets used", "Longest chain"],
      rows: functions.map(([title, hash]) => [title, ...spreadOf(names.map(hash))]),
    };
  },
};

function resolveExample(): Resolution {
  return resolve(...resolverInput(EXAMPLE)).resolution;
}

function spreadOf(hashes: number[]): string[] {
  const chains = new Map<number, number>();
  for (const hash of hashes) chains.set(hash % BUCKETS, (chains.get(hash % BUCKETS) ?? 0) + 1);
  return [String(chains.size), String(Math.max(...chains.values()))];
}

function drawScopes({ scopes, symbols }: Resolution): string {
  const lines = ["rankdir=BT", "node [shape=box]"];
  for (const { id, kind, parent } of Object.values(scopes)) {
    const names = Object.values(symbols)
      .filter(({ scope }) => scope === id)
      .map((symbol) => `${symbol.kind} ${symbol.name}`);
    lines.push(`${id} [label="${[`${kind} scope`, ...names].join("\\n")}"]`);
    if (parent !== null) lines.push(`${id} -> ${parent}`);
  }
  return `digraph {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
