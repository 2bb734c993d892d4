// The grammar of programs, declarations and initialisers.
//
// A function definition looks like a declaration until the end of its first declarator, so the
// two share that much, and the token after it decides.

import { type ast, namesInHeader, required } from "@dragonet/language";
import { type Context, ofKind, type Rule, rule } from "./rules.ts";
import { closeBlock } from "./statements.ts";

export function programRules(): Rule[] {
  return [
    rule("Program ::= # External Externals", ({ push }) => push("program", { items: [] })),
    rule("Externals ::= External Externals"),
    rule("Externals ::= ε"),
    rule("External ::= 'include' #", addInclude),
    rule("External ::= Specifiers # AfterSpecifiers", startDeclaration),
    rule("AfterSpecifiers ::= ';' #", addDeclaration),
    rule("AfterSpecifiers ::= Declarator # AfterDeclarator", declareName),
    rule("AfterDeclarator ::= InitialValue MoreDeclarators ';' #", addDeclaration),
    rule("AfterDeclarator ::= '{' @ # BlockItems '}' #", openFunction, closeFunction),
  ];
}

/** `Declaration` leaves one "declaration". */
export function declarationRules(): Rule[] {
  return [
    rule("Declaration ::= Specifiers # Declarators ';'", startDeclaration),
    rule("Declarators ::= Declarator # InitialValue MoreDeclarators", declareName),
    rule("Declarators ::= ε"),
    rule("MoreDeclarators ::= ',' Declarator # InitialValue MoreDeclarators", declareName),
    rule("MoreDeclarators ::= ε"),
    rule("InitialValue ::= '=' Initializer #", ({ pop, top }) => {
      const initializer = pop("initializer");
      const declarator = pop("declarator");
      top("declaration").declarators.push({ declarator, initializer });
    }),
    rule("InitialValue ::= ε #", addBareDeclarator),
    ...initializerRules(),
  ];
}

function initializerRules(): Rule[] {
  return [
    rule("Initializer ::= Assignment #", ({ pop, push, matched }) => {
      const value = pop("expression");
      if (value.kind === "string" && matched.kind !== "string") value.parenthesized = true;
      push("initializer", value);
    }),
    rule("Initializer ::= List #", ({ pop, push }) => push("initializer", pop("list"))),
    rule("List ::= '{' # ListItem AfterListItem '}'", ({ push, matched }) => {
      push("list", { kind: "list", span: matched.span, items: [] });
    }),
    rule("AfterListItem ::= ',' MoreListItems"),
    rule("AfterListItem ::= ε"),
    rule("MoreListItems ::= ListItem AfterListItem"),
    rule("MoreListItems ::= ε"),
    rule("ListItem ::= Initializer #", ({ pop, top }) => {
      const value = pop("initializer");
      top("list").items.push({ designators: [], value });
    }),
  ];
}

function addInclude({ top, matched, names }: Context): void {
  const { span, header } = ofKind("include", matched);
  top("program").items.push({ kind: "include", span, header });
  for (const { kind, name } of namesInHeader(header)) {
    if (kind === "typedef") names.declare(name, true);
  }
}

export function startDeclaration({ pop, push, typedefs }: Context): void {
  const specifiers = pop("specifiers");
  const { span } = required(specifiers[0], "specifier");
  const declaration: ast.Declaration = { kind: "declaration", span, specifiers, declarators: [] };
  if (specifiers.some(isTypedefKeyword)) typedefs.add(declaration);
  push("declaration", declaration);
}

/** A name is in scope from the end of its declarator, so its own initialiser can see it. */
function declareName({ pop, push, top, names, typedefs }: Context): void {
  const declarator = pop("declarator");
  const isType = typedefs.has(top("declaration"));
  names.declare(required(declarator.name, "declared name").text, isType);
  push("declarator", declarator);
}

function isTypedefKeyword(specifier: ast.Specifier): boolean {
  return specifier.kind === "keyword" && specifier.keyword === "typedef";
}

export function addBareDeclarator({ pop, top }: Context): void {
  const declarator = pop("declarator");
  top("declaration").declarators.push({ declarator, initializer: null });
}

function addDeclaration({ pop, top }: Context): void {
  const declaration = pop("declaration");
  top("program").items.push(declaration);
}

/** The parameters went out of scope at their `)`, and come back for the body. */
function openFunction({ pop, push, top, names, refuse }: Context): void {
  const brace = pop("token");
  const [nearest] = top("declarator").derivations;
  names.openScope();
  if (nearest?.kind !== "function") {
    const message = "only a function can have a body; is a parameter list or an '=' missing?";
    refuse({ code: "body-without-function", span: brace.span, message });
  } else if (nearest.variadic) {
    const message = "defining a variadic function is not supported";
    refuse({ code: "variadic-definition", span: nearest.span, message });
  } else {
    for (const { declarator } of nearest.parameters) {
      if (declarator.name) names.declare(declarator.name.text, false);
    }
  }
  push("token", brace);
  push("items", []);
}

function closeFunction(context: Context): void {
  closeBlock(context);
  const { pop, top } = context;
  const body = pop("block");
  const declarator = pop("declarator");
  const { span, specifiers } = pop("declaration");
  top("program").items.push({ kind: "function", span, specifiers, declarator, body });
}
