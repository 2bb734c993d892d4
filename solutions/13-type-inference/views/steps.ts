// Records the reference's inference, one demand and one finished term at a time.

import type { Figure } from "@dragonet/harness/lab";
import { ml, type Span } from "@dragonet/language";
import { Inference } from "../src/ml/infer.ts";
import type { Environment } from "../src/ml/schemes.ts";
import type { Type, Variable } from "../src/ml/types.ts";
import type { Demand } from "../src/ml/unify.ts";
import { quote } from "./messages.ts";

export const MAX_STEPS = 300;

export interface Step {
  text: string;
  span: Span;
  /** Each name that the program has bound here, with its scheme. */
  scope: string[][];
  /** Each variable so far, with its level or with what it stands for. */
  variables: string[][];
}

export class Recorder extends Inference {
  readonly steps: Step[] = [];
  private readonly made: Variable[] = [];
  /** The terms that are under way, outermost first. */
  private readonly open: { term: ml.Term; environment: Environment }[] = [];

  constructor(private readonly source: string) {
    super();
  }

  protected override fresh(environment: Environment): Variable {
    const variable = super.fresh(environment);
    this.made.push(variable);
    return variable;
  }

  protected override demand(demand: Demand): void {
    if (this.steps.length >= MAX_STEPS) {
      super.demand(demand);
      return;
    }
    const [expected, found] = [this.show(demand.expected), this.show(demand.found)];
    const unknown = this.made.filter((variable) => this.isUnknown(variable));
    const errors = this.errors.length;
    super.demand(demand);
    const learned = unknown
      .filter((variable) => !this.isUnknown(variable))
      .map((variable) => `${variable.name} = ${this.show(variable)}`);
    const error = this.errors[errors];
    const outcome = error
      ? `That fails (${error.code}), and binds nothing.`
      : learned.length > 0
        ? `So ${learned.join(", ")}.`
        : "It already is.";
    this.record(demand.span, () => `is ${found}, and must be ${expected}. ${outcome}`);
  }

  protected override *typeOf(term: ml.Term, environment: Environment): ml.Recursion<Type> {
    this.open.push({ term, environment });
    const type = yield super.typeOf(term, environment);
    const isUnbound = term.kind === "name" && !environment.names.get(term.name);
    this.record(
      term.span,
      () => `${isUnbound ? "is not defined, and is given" : "has"} type ${this.show(type)}.`,
    );
    this.open.pop();
    return type;
  }

  private isUnknown(variable: Variable): boolean {
    return this.known.head(variable).name === variable.name;
  }

  private show(type: Type): string {
    return ml.showType(this.known.apply(type));
  }

  private record(span: Span, describe: () => string): void {
    if (this.steps.length >= MAX_STEPS) return;
    const variables = this.made
      .slice(-MAX_STEPS)
      .map((variable) =>
        this.isUnknown(variable)
          ? [variable.name, "", `${this.known.head(variable).level}`]
          : [variable.name, this.show(variable), ""],
      );
    this.steps.push({
      text: `“${quote(this.source, span)}” ${describe()}`,
      span,
      scope: this.scope(),
      variables,
    });
  }

  private scope(): string[][] {
    const visible = this.open.at(-1)?.environment.names;
    const names = this.open
      .slice(-MAX_STEPS, -1)
      .flatMap(({ term }) =>
        term.kind === "function" ? term.parameter : term.kind === "let" ? term.name : [],
      );
    return [...new Set(names)].flatMap((name) => {
      const scheme = visible?.get(name);
      if (!scheme) return [];
      const quantified = this.known
        .variablesIn(scheme.type, scheme.from)
        .map((variable) => variable.name);
      return [
        [
          name,
          (quantified.length > 0 ? `∀ ${quantified.join(" ")}. ` : "") + this.show(scheme.type),
        ],
      ];
    });
  }
}

export function stepFigures(source: string, { span, scope, variables }: Step): Figure[] {
  const line = source.slice(span.start - span.column + 1).split("\n", 1)[0] ?? "";
  const carets = "^".repeat(
    Math.max(1, Math.min(span.end - span.start, line.length - span.column + 1)),
  );
  const figures: Figure[] = [
    {
      kind: "code",
      language: "text",
      caption: `Line ${span.line}`,
      text: `${line}\n${" ".repeat(span.column - 1)}${carets}`,
    },
    { kind: "table", caption: "The environment", header: ["Name", "Scheme"], rows: scope },
    {
      kind: "table",
      caption: "The substitution",
      header: ["Variable", "Stands for", "Level"],
      rows: variables,
    },
  ];
  return figures.filter((figure) => figure.kind !== "table" || figure.rows.length > 0);
}
