// Unique, augment and around. Each puts a new local, a stand-in, between a value and its readers,
// so what comes out is ordinary rules, which every evaluator and every analysis already handles.

import type { ags } from "@dragonet/language";
import { type Report, type Rule, samePlace, standIn, type Traced } from "./model.ts";

/** The rule for each local that draws from a counter. */
export function drawRules(draws: Traced<ags.Draw>[]): Rule[] {
  // #region task drawRules
  // The first draw from a counter gets what the node inherits, the second one more, and so on.
  return draws.map(({ target, counter, trail }, index) => {
    const earlier = draws.slice(0, index).filter((draw) => draw.counter === counter).length;
    const reads = [counter.at(null, "inherited")];
    return { target, reads, compute: (next: number) => next + earlier, origin: "unique", trail };
  });
  // #endregion
}

/** Makes every other rule see the counter as it is after the production's `count` draws. */
export function advance(rules: Rule[], counter: ags.Attribute, count: number): Rule[] {
  // #region task advance
  // Define a `standIn` for the inherited counter, and `redirect` each rule that is not a draw.
  const before = counter.at(null, "inherited");
  const after = standIn(before, "drawn");
  const compute = (next: number): number => next + count;
  return [
    ...rules.map((rule) => (rule.origin === "unique" ? rule : redirect(rule, before, after))),
    { target: after, reads: [before], compute, origin: "unique", trail: [] },
  ];
  // #endregion
}

/** For `augment` and `aroundIn`. Each wrapper goes round the result of those before it. */
export function wrapResults(
  rules: Rule[],
  wrappers: Traced<ags.Wrapper>[],
  report: Report,
): Rule[] {
  // #region task wrapResults
  // Make the present rule define a `standIn`, with a tag that no other wrapper has. Then add a
  // `wrapperRule` from there to the real place. With no rule to wrap, report "no-original".
  const result = [...rules];
  for (const [index, wrapper] of wrappers.entries()) {
    const at = result.findIndex(({ target }) => samePlace(target, wrapper.target));
    const original = result[at];
    if (!original) {
      report("no-original", wrapper.target, [wrapper.trail]);
      continue;
    }
    const inner = standIn(wrapper.target, index + 1);
    result[at] = { ...original, target: inner };
    result.push(wrapperRule(wrapper, inner, wrapper.target));
  }
  return result;
  // #endregion
}

/** For `aroundOut`. What a wrapper reads beside the value that it wraps is not wrapped. */
export function wrapOutputs(rules: Rule[], wrappers: Traced<ags.Wrapper>[]): Rule[] {
  // #region task wrapOutputs
  // The child defines this place, so its rule cannot move. Move the readers: add a `wrapperRule`
  // from the value so far to a new `standIn`, and `redirect` the given rules to that.
  const added: Rule[] = [];
  let readers = rules;
  for (const [index, wrapper] of wrappers.entries()) {
    const earlier = wrappers
      .slice(0, index)
      .findLastIndex(({ target }) => samePlace(target, wrapper.target));
    const inner = added[earlier]?.target ?? wrapper.target;
    const outer = standIn(wrapper.target, index + 1);
    readers = readers.map((rule) => redirect(rule, inner, outer));
    added.push(wrapperRule(wrapper, inner, outer));
  }
  return [...readers, ...added];
  // #endregion
}

function wrapperRule(wrapper: Traced<ags.Wrapper>, inner: ags.Place, target: ags.Place): Rule {
  const { kind, reads, compute, trail } = wrapper;
  const origin = kind === "augment" ? "augment" : "around";
  return { target, reads: [inner, ...reads], compute, origin, trail };
}

/** The rule, reading `to` wherever it read `from`. */
function redirect(rule: Rule, from: ags.Place, to: ags.Place): Rule {
  return { ...rule, reads: rule.reads.map((read) => (samePlace(read, from) ? to : read)) };
}
