// From aspects to one list of plain rules for each production:
//
//   written, drawn and macro rules → settle → generate the rest → wrap → advance the counters
//
// A step runs only if the production needs it, so the lab's parts can be written in turn.

import { type ag, ags, required } from "@dragonet/language";
import { gather } from "./gather.ts";
import { generate, Site } from "./generate.ts";
import { expand } from "./macros.ts";
import type { Declarations, Report, Resolved, Rule, Traced } from "./model.ts";
import { settle } from "./settle.ts";
import { advance, drawRules, wrapOutputs, wrapResults } from "./wrap.ts";

export interface Resolution {
  declarations: Declarations;
  productions: Resolved[];
  problems: ags.Problem[];
}

/** What each node of a lowered tree holds. */
export interface NodeData {
  readonly fields: readonly ag.Value[];
}

type Definitions = Traced<ags.Definition>[];

export function resolve(whole: ags.Aspect): Resolution {
  const { declarations, definitions, problems } = gather(whole);
  const done = new Map<ags.Production, Resolved>();
  const active = new Set<ags.Production>();

  const resolveOne = (production: ags.Production): Resolved => {
    const known = done.get(production);
    if (known) return known;
    const own = definitions.get(production) ?? [];
    const report: Report = (kind, place, trails) => {
      const name = place && ags.placeName(place);
      problems.push({ kind, production: production.name, place: name, trails });
    };
    const macros = own.filter((each) => each.kind === "macro");
    const trails = macros.map(({ trail }) => trail);
    if (active.has(production)) {
      report("recursive-macro", null, trails);
      const empty = { production, children: [], rules: [], actions: [] };
      done.set(production, empty);
      return empty;
    }
    if (macros.length > 1) report("duplicate", null, trails);
    active.add(production);
    const meaning = macros[0] && expand(macros[0].pattern, macros[0].trail, resolveOne);
    const originals = [...fieldRules(production), ...(meaning?.rules ?? []), ...writtenRules(own)];
    const settled = settle(originals, report);
    const complete = [...settled, ...generate(new Site(production, declarations, settled))];
    const resolved = {
      production,
      children: [...production.children, ...(meaning?.children ?? [])],
      rules: wrap(complete, own, report),
      actions: own.filter((each) => each.kind === "action"),
    };
    done.set(production, resolved);
    return resolved;
  };

  return { declarations, productions: [...definitions.keys()].map(resolveOne), problems };
}

function fieldRules({ name: owner, fields }: ags.Production): Rule[] {
  return fields.map(({ name, attribute }, index) => ({
    target: ags.fieldPlace(name, attribute),
    reads: [],
    compute: (data: NodeData) => {
      const value = data.fields[index];
      return value === null ? null : required(value, `field ${name} of ${owner}`);
    },
    origin: "field",
    trail: [],
  }));
}

function writtenRules(own: Definitions): Rule[] {
  const draws = own.filter((each) => each.kind === "unique");
  const rules = own
    .filter((each) => each.kind === "rule" || each.kind === "override")
    .map((each): Rule => ({ ...each, origin: each.kind === "rule" ? "written" : "override" }));
  return draws.length > 0 ? [...drawRules(draws), ...rules] : rules;
}

function wrap(complete: Rule[], own: Definitions, report: Report): Rule[] {
  const wrappers = own.filter(
    (each) => each.kind === "augment" || each.kind === "around-in" || each.kind === "around-out",
  );
  const ofKind = (kind: ags.Wrapper["kind"]): Traced<ags.Wrapper>[] =>
    wrappers.filter((each) => each.kind === kind);
  const results = [...ofKind("augment"), ...ofKind("around-in")];
  const outputs = ofKind("around-out");
  const counters = own.flatMap((each) => (each.kind === "unique" ? each.counter : []));

  let rules = complete;
  if (results.length > 0) rules = wrapResults(rules, results, report);
  if (outputs.length > 0) rules = wrapOutputs(rules, outputs);
  for (const counter of new Set(counters)) {
    rules = advance(rules, counter, counters.filter((each) => each === counter).length);
  }
  return rules;
}
