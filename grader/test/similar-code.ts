// One exercise, finding a grammar's nullable and reachable symbols, solved in three different ways.

export const GIVEN = `import { type Grammar, type Rule } from "@dragonet/language";
export const double = (n: number) => 2 * n;
export function parseGrammar(text: string): Grammar {
  const rules: Rule[] = [];
  for (const [number, line] of text.split("\\n").entries()) {
    if (line.trim() === "" || line.startsWith("#")) continue;
    const [head, bodies] = line.split("->").map((half) => half.trim());
    if (bodies === undefined) throw new Error(\`line \${number + 1} has no arrow\`);
    for (const body of bodies.split("|")) rules.push({ head, body: body.match(/\\S+/g) ?? [] });
  }
  return { start: rules[0]?.head ?? "", rules };
}
export function printGrammar({ rules }: Grammar): string {
  const width = rules.reduce((most, { head }) => Math.max(most, head.length), 0);
  const lines = rules.map(({ head, body }) => head.padEnd(width) + " -> " + (body.join(" ") || "ε"));
  return lines.length > 0 ? lines.join("\\n") + "\\n" : "# no rules";
}`;

export const WORKLIST = [
  `export function nullable(grammar: Grammar): string[] {
  const waiting = grammar.rules.map((rule) => rule.body.length);
  const queue = grammar.rules.filter((rule) => rule.body.length === 0).map((rule) => rule.head);
  const result = new Set(queue);
  while (queue.length > 0) {
    const symbol = queue.shift();
    grammar.rules.forEach((rule, index) => {
      waiting[index] -= rule.body.filter((next) => next === symbol).length;
      if (waiting[index] === 0 && !result.has(rule.head)) {
        result.add(rule.head);
        queue.push(rule.head);
      }
    });
  }
  return [...result].sort();
}`,
  `export function reachable(grammar: Grammar): string[] {
  const seen = new Set([grammar.start]);
  const queue = [grammar.start];
  for (let at = 0; at < queue.length; at++) {
    for (const rule of grammar.rules) {
      if (rule.head !== queue[at]) continue;
      for (const next of rule.body) {
        if (seen.has(next) || next === "ε") continue;
        seen.add(next);
        queue.push(next);
      }
    }
  }
  return queue.sort();
}`,
];

export const RECURSIVE = [
  `export function nullable(grammar: Grammar): string[] {
  function vanishes(name: string, path: string[]): boolean {
    if (path.includes(name)) return false;
    return grammar.rules.some(
      ({ head, body }) => head === name && body.every((part) => vanishes(part, [...path, name])),
    );
  }
  const heads = new Set(grammar.rules.map(({ head }) => head));
  return Array.from(heads).filter((name) => vanishes(name, [])).sort();
}`,
  `export function reachable(grammar: Grammar): string[] {
  const visited: Record<string, boolean> = {};
  const visit = (name: string): void => {
    if (visited[name]) return;
    visited[name] = true;
    grammar.rules.filter(({ head }) => head === name).flatMap(({ body }) => body).forEach(visit);
  };
  visit(grammar.start);
  return Object.keys(visited).sort();
}`,
];

export const BY_SETS = [
  `export function nullable(grammar: Grammar): string[] {
  const result = new Set<string>();
  let changed = true;
  while (changed) {
    changed = false;
    for (const rule of grammar.rules) {
      if (!result.has(rule.head) && rule.body.every((symbol) => result.has(symbol))) {
        result.add(rule.head);
        changed = true;
      }
    }
  }
  return [...result].sort();
}`,
  `export function reachable(grammar: Grammar): string[] {
  const result = new Set([grammar.start]);
  let size;
  do {
    size = result.size;
    for (const rule of grammar.rules) {
      if (result.has(rule.head)) for (const symbol of rule.body) result.add(symbol);
    }
  } while (result.size > size);
  return [...result].sort();
}`,
];
