// Judges for the two circularity tests. Any real loop and any tree that has a cycle will do.

import { show } from "@dragonet/harness/lab";
import type { ags } from "@dragonet/language";
import { z } from "zod";
import type { GrammarSpec, OccurrenceSpec } from "../../05-attributes/driver/spec.ts";
import type { Question } from "../driver.ts";

export const loopSchema = z.object({ production: z.string(), path: z.array(z.string()) });

export const summarySchema = z.object({
  graphs: z.array(z.tuple([z.string(), z.array(z.tuple([z.string(), z.string()]))])),
  loop: loopSchema.nullable(),
}) satisfies z.ZodType<ags.Summary>;

export const witnessSchema = z.object({
  nodes: z.array(z.object({ production: z.string(), children: z.array(z.number()) })),
  path: z.array(z.object({ node: z.number(), attribute: z.string() })),
}) satisfies z.ZodType<ags.Witness>;

export function nameOf({ child, attribute }: OccurrenceSpec): string {
  return child === null ? attribute : `${child}.${attribute}`;
}

export function summaryFault(
  { graphs, loop }: ags.Summary,
  expected: Question & { summary: ags.Summary },
): string | null {
  const edgesOf = (all: ags.Summary["graphs"]): Set<string> =>
    new Set(all.flatMap(([symbol, graph]) => graph.map(([a, b]) => `${a} -> ${b} of ${symbol}`)));
  const [given, wanted] = [edgesOf(graphs), edgesOf(expected.summary.graphs)];
  const lacking = [...wanted].find((edge) => !given.has(edge));
  if (lacking) return `expected the edge ${lacking}`;
  const extra = [...given].find((edge) => !wanted.has(edge));
  if (extra) return `did not expect the edge ${show(extra)}`;
  const known = expected.summary.loop;
  if (!loop)
    return known && `expected a loop, such as ${known.path.join(", ")} in ${known.production}`;
  return loopFault(loop, expected.grammar, new Map(expected.summary.graphs));
}

function loopFault(
  { production: name, path }: ags.Loop,
  grammar: GrammarSpec,
  graphs: Map<string, ags.Dependency[]>,
): string | null {
  const production = grammar.productions.find((each) => each.name === name);
  if (!production || path.length === 0) return "the loop needs a production and a path";
  const edges = new Set([
    ...production.rules.flatMap(({ target, reads }) =>
      reads.map((read) => `${nameOf(target)} ${nameOf(read)}`),
    ),
    ...production.children.flatMap(([child, symbol]) =>
      (graphs.get(symbol) ?? []).map(([from, to]) => `${child}.${to} ${child}.${from}`),
    ),
  ]);
  const broken = path.findIndex((at, i) => !edges.has(`${at} ${path[(i + 1) % path.length]}`));
  if (broken < 0) return null;
  return `in ${name}, ${show(path[broken])} does not depend on what follows it in the loop`;
}

export function witnessFault(
  witness: ags.Witness | null,
  { grammar, start, isCircular }: Question & { isCircular: boolean },
): string | null {
  if (!witness) return isCircular ? "some tree has a cycle, but none was found" : null;
  const { nodes, path } = witness;
  const productions = nodes.map((node) =>
    grammar.productions.find(({ name }) => name === node.production),
  );
  const placed = new Set<number>();
  /** `reader read`, for each pair of instances. */
  const edges = new Set<string>();
  for (const [index, { children }] of nodes.entries()) {
    const production = productions[index];
    if (production?.children.length !== children.length) {
      return `node ${index} is no production with that many children`;
    }
    for (const [position, child] of children.entries()) {
      const fits = productions[child]?.symbol === production.children[position]?.[1];
      if (!fits || child >= index || placed.has(child)) {
        return `node ${child} cannot be child ${position + 1} of node ${index}`;
      }
      placed.add(child);
    }
    const instance = ({ child, attribute }: OccurrenceSpec): string => {
      const position = production.children.findIndex(([name]) => name === child);
      return `${children[position] ?? index}.${attribute}`;
    };
    for (const { target, reads } of production.rules) {
      for (const read of reads) edges.add(`${instance(target)} ${instance(read)}`);
    }
  }
  if (productions.at(-1)?.symbol !== start || placed.size !== nodes.length - 1) {
    return `the nodes are not one tree of ${start}`;
  }
  const names = path.map(({ node, attribute }) => `${node}.${attribute}`);
  const isCycle = names.every((at, i) => edges.has(`${at} ${names[(i + 1) % names.length]}`));
  return isCycle && names.length > 0 ? null : `the path ${show(names)} is no cycle of that tree`;
}
