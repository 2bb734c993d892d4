// Flattening for a person: what would only make a language smaller is reported where it was written.

import { type cfg, GrammarError, type modular, required } from "@dragonet/language";
import { flatten } from "../src/index.ts";
import { isName, leavesOf, showName } from "../src/modules/bodies.ts";
import { reachable } from "../src/modules/plain.ts";
import { bareKey, Resolver } from "../src/modules/resolve.ts";
import type { Warning } from "./check.ts";

export function flattenChecked(
  specification: modular.Specification,
  level: "words" | "characters",
): { grammar: cfg.Grammar; warnings: Warning[] } {
  const { start, modules } = specification;
  const resolver = new Resolver(modules).resolve();
  const { cycle, rules } = resolver;
  if (cycle) {
    const { span } = required(
      cycle.find(({ crosses }) => crosses),
      "crossing",
    );
    const names = cycle.map(({ head }) => showName(head));
    const path = [...names, names[0]].join(" imports ");
    throw new GrammarError(`a cycle of imports crosses white-space conventions: ${path}`, span);
  }
  for (const { head, source, span } of modules.flatMap(({ whitespace }) => whitespace ?? [])) {
    if (rules.has(showName(source))) continue;
    throw new GrammarError(`${showName(source)} has no production for ${showName(head)}`, span);
  }
  const used = [...reachable(start, rules).values()].flat().flatMap(leavesOf).filter(isName);
  const missing = [start, ...used].find((name) => !rules.has(showName(name)));
  if (missing) throw undefinedName(missing, modules);

  const flattened = flatten(specification, level);
  const grammar = required(flattened.kind === "grammar" ? flattened.grammar : null, "grammar");
  return { grammar, warnings: warningsOf(modules, resolver) };
}

function undefinedName(missing: modular.Name, modules: modular.Module[]): GrammarError {
  const { module, name, span } = missing;
  const fault = `${showName(missing)} has no production`;
  const attempt = modules
    .flatMap(({ imports }) => imports)
    .find(({ head }) => showName(head) === showName(missing));
  if (attempt)
    return new GrammarError(
      `${fault}: nothing comes from ${showName(attempt.source)}`,
      attempt.span,
    );
  const home = modules.findLast((one) => one.span.start <= span.start)?.name;
  const advice =
    home === module
      ? "a terminal needs quotes"
      : `a clone renamed this, so ${module} must define or import ${name}, or clone with <=*`;
  return new GrammarError(`${fault}; ${advice}`, span);
}

function warningsOf(modules: modular.Module[], { rules, links }: Resolver): Warning[] {
  const keyed = (head: modular.Qualified, body: modular.Body): string =>
    `${showName(head)} ${bareKey(body)}`;
  const deleting = new Set(
    modules.flatMap(({ deleters }) => deleters.map(({ head }) => showName(head))),
  );
  const offered = new Set(
    [...links.values()]
      .flat()
      .filter(({ head }) => deleting.has(showName(head)))
      .flatMap(({ head, source }) =>
        (rules.get(showName(source)) ?? []).map((body) => keyed(head, body)),
      ),
  );
  return modules.flatMap(({ imports, deleters }) => [
    ...imports
      .filter(({ source }) => !rules.has(showName(source)))
      .map(({ source, span }) => ({ message: `${showName(source)} has no production`, span })),
    ...deleters
      .filter(({ head, body }) => !offered.has(keyed(head, body)))
      .map(({ head, span }) => ({ message: `${showName(head)} imports no such production`, span })),
  ]);
}
