// Whether a front end can be generated from a description, and if not, where the fault lies.
//
// The syntax must be LL(1) once each operator rule is read as `operand { operator operand }`.

import {
  cfg,
  type frontEnd,
  GrammarError,
  required,
  type Span,
  TooLarge,
} from "@dragonet/language";
import { leftRecursion } from "../../02-parser/src/index.ts";
import { conflictsOf } from "../../grammar/analysis.ts";
import { grammarOf, type Production } from "../src/generator/brackets.ts";
import { type Layout, layOut } from "../src/generator/layout.ts";
import { type Form, withOperand } from "../src/generator/operators.ts";
import { replaceOperators } from "../src/generator/parser-tables.ts";
import { END, type Goal } from "../src/runtime/tables.ts";
import { checkScanner, checkTokenRules } from "./check-tokens.ts";

const MAX_PRODUCTIONS = 2000;
const MAX_BODY = 200;
const MAX_LEVELS = 30;

export interface Warning {
  message: string;
  span: Span;
}

/** Throws a `GrammarError` or `TooLarge` at the first fault. */
export function checkDescription(description: frontEnd.Description): Warning[] {
  checkTokenRules(description);
  const layout = layOut(description);
  checkSize(description, layout);
  checkScanner(description, layout);
  const shortest = cfg.shortestLengths(grammarOf(layout.start, layout.productions));
  const endless = layout.productions.findLast(({ head }) => !shortest.has(head));
  if (endless)
    throw new GrammarError(`${ruleOf(endless.head)} derives no finite text`, endless.span);

  const productions = replaceOperators(layout, description.precedence, asLoop);
  const grammar = grammarOf(layout.start, productions);
  checkRecursion(grammar, productions);
  return checkConflicts(grammar, productions);
}

/** The rule in the file that a made-up nonterminal comes from. */
function ruleOf(nonterminal: string): string {
  return nonterminal.replace(/[/ ].*/, "");
}

function checkSize({ precedence }: frontEnd.Description, { productions }: Layout): void {
  if (precedence.length > MAX_LEVELS)
    throw new TooLarge(`there may be ${MAX_LEVELS} levels of precedence`);
  const extra = productions[MAX_PRODUCTIONS];
  if (extra)
    throw new GrammarError(`the syntax may have ${MAX_PRODUCTIONS} productions`, extra.span);
  const long = productions.find(({ body }) => body.length > MAX_BODY + 1);
  if (long) throw new GrammarError(`a production may have ${MAX_BODY} symbols`, long.span);
}

function asLoop(head: string, forms: Form[]): Production[] {
  const ranked = forms.some(({ fixity }) => fixity);
  for (const { continues, open, fixity, on, production } of forms) {
    if (!continues || fixity || !(open || ranked) || on.length === 0) continue;
    const wanted = open ? "%left, %right or %nonassoc" : "%postfix";
    throw new GrammarError(
      `${on[0]} is an operator of ${head}, so it needs ${wanted}`,
      production.span,
    );
  }
  const operand = `${head} operand`;
  const tail: Goal = { kind: "nonterminal", name: `${head} tail` };
  // A production's undeclared form, if it has one, comes last and so stands for it.
  const distinct = [...new Map(forms.map((form) => [form.production, form])).values()];
  const { span } = required(forms[0], "form").production;
  return [
    { head, body: [{ kind: "nonterminal", name: operand }, tail], span },
    ...distinct.map((form) => {
      const body = form.open && form.fixity ? withOperand(form, operand) : form.body;
      const { span } = form.production;
      return form.continues
        ? { head: tail.name, body: [...body, tail], span }
        : { head: operand, body, span };
    }),
    { head: tail.name, body: [], span },
  ];
}

function checkRecursion(grammar: cfg.Grammar, productions: Production[]): void {
  const [path] = leftRecursion(grammar);
  if (!path) return;
  const { head, span } = required(
    productions.find(({ head }) => head === path[0]),
    "production",
  );
  const rules = [...new Set(path.map(ruleOf))];
  if (path.length === 2 && head !== ruleOf(head) && / (more|tail)$/.test(head)) {
    throw new GrammarError(`${ruleOf(head)} repeats something that can be empty`, span);
  }
  const cycle = [...rules, rules[0]].join(" → ");
  const advice = "a rule can begin with itself only directly, and outside any bracket";
  throw new GrammarError(`left recursion, ${cycle}; ${advice}`, span);
}

function checkConflicts(grammar: cfg.Grammar, productions: Production[]): Warning[] {
  const warnings = new Map<string, Warning>();
  const named = (terminal: string): string => (terminal === cfg.END ? END : terminal);
  for (const { kind, nonterminal, terminal, productions: pair, example } of conflictsOf(grammar)) {
    const [one, other] = pair.map((index) => required(productions[index], "production").span);
    if (!one || !other) continue;
    const start = (example ?? []).slice(0, -1);
    const shortest = `shortest example: ${[...start, "·", named(terminal)].join(" ")}`;
    const place = `in ${ruleOf(nonterminal)}, ${named(terminal)}`;
    if (kind !== "first/follow") {
      const rival = `the one at line ${one.line}, column ${one.column}`;
      throw new GrammarError(
        `${place} does not tell this alternative from ${rival}; ${shortest}`,
        other,
      );
    }
    const message = `${place} could be read here or left for what follows, and will be read; ${shortest}`;
    if (!warnings.has(nonterminal)) warnings.set(nonterminal, { message, span: one });
  }
  return [...warnings.values()];
}
