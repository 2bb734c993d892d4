// Unique, augment and around. Each puts a new local, a stand-in, between a value and its readers,
// so what comes out is ordinary rules, which every evaluator and every analysis already handles.

import { type ags, notImplemented } from "@dragonet/language";
import { type Report, type Rule, samePlace, standIn, type Traced } from "./model.ts";

/** The rule for each local that draws from a counter. */
export function drawRules(draws: Traced<ags.Draw>[]): Rule[] {
  // TODO drawRules
  // The first draw from a counter gets what the node inherits, the second one more, and so on.
  throw notImplemented("drawRules");
}

/** Makes every other rule see the counter as it is after the production's `count` draws. */
export function advance(rules: Rule[], counter: ags.Attribute, count: number): Rule[] {
  // TODO advance
  // Define a `standIn` for the inherited counter, and `redirect` each rule that is not a draw.
  throw notImplemented("advance");
}

/** For `augment` and `aroundIn`. Each wrapper goes round the result of those before it. */
export function wrapResults(
  rules: Rule[],
  wrappers: Traced<ags.Wrapper>[],
  report: Report,
): Rule[] {
  // TODO wrapResults
  // Make the present rule define a `standIn`, with a tag that no other wrapper has. Then add a
  // `wrapperRule` from there to the real place. With no rule to wrap, report "no-original".
  throw notImplemented("wrapResults");
}

/** For `aroundOut`. What a wrapper reads beside the value that it wraps is not wrapped. */
export function wrapOutputs(rules: Rule[], wrappers: Traced<ags.Wrapper>[]): Rule[] {
  // TODO wrapOutputs
  // The child defines this place, so its rule cannot move. Move the readers: add a `wrapperRule`
  // from the value so far to a new `standIn`, and `redirect` the given rules to that.
  throw notImplemented("wrapOutputs");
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
