// The grammar of declarators, parameters and type names.
//
// A declarator starts on the attribute stack at its name, or where the name would be, and grows
// outwards. Suffixes bind tighter than `*`, so a pointer is added after all that is to its right.

import { type ast, required } from "@dragonet/language";
import { type Context, nameOf, ofKind, type Rule, rule } from "./rules.ts";
import { QUALIFIERS } from "./specifiers.ts";

export function declaratorRules(): Rule[] {
  return [
    // Where only a name can stand, it does not matter that it is also the name of a type.
    rule("Name ::= 'identifier' #", ({ push, matched }) => push("name", nameOf(matched))),
    rule("Name ::= 'typedef-name' #", ({ push, matched }) => push("name", nameOf(matched))),
    rule("Declarator ::= Pointer Declarator #", addPointer),
    rule("Declarator ::= 'identifier' # Derivations", startNamed),
    rule("Declarator ::= 'typedef-name' # Derivations", startNamed),
    rule("Declarator ::= '(' Declarator ')' Derivations"),
    rule("Pointer ::= '*' @ # PointerQualifiers", ({ push }) => push("qualifiers", [])),
    ...QUALIFIERS.map((word) =>
      rule(`PointerQualifiers ::= '${word}' # PointerQualifiers`, addQualifier),
    ),
    rule("PointerQualifiers ::= ε"),
    rule("Derivations ::= Dimension Derivations"),
    rule("Derivations ::= '(' ParameterList Derivations"),
    rule("Derivations ::= ε"),
    ...dimensionRules(),
    ...parameterRules(),
    rule("TypeName ::= TypeSpecifiers AbstractDeclarator #", (context) => {
      context.push("type", popParameter(context));
    }),
    ...unnamedRules("AbstractDeclarator"),
  ];
}

/** Qualifiers and `static` are for parameters, which lab 4 sees to. `static` needs a length. */
function dimensionRules(): Rule[] {
  return [
    rule("Dimension ::= '[' @ # Bounds ']' #", ({ push }) => push("qualifiers", []), addArray),
    rule("Bounds ::= Length"),
    rule("Bounds ::= 'static' # PointerQualifiers GivenLength", addQualifier),
    ...QUALIFIERS.map((word) =>
      rule(`Bounds ::= '${word}' # PointerQualifiers QualifiedBounds`, addQualifier),
    ),
    rule("QualifiedBounds ::= Length"),
    rule("QualifiedBounds ::= 'static' # GivenLength", addQualifier),
    rule("Length ::= GivenLength"),
    rule("Length ::= ε #", ({ push }) => push("optional", null)),
    rule("GivenLength ::= Assignment #", ({ pop, push }) => push("optional", pop("expression"))),
  ];
}

function parameterRules(): Rule[] {
  return [
    rule("ParameterList ::= # Parameters ')' #", openParameters, closeParameters),
    rule("Parameters ::= Parameter MoreParameters"),
    rule("Parameters ::= ε"),
    rule("MoreParameters ::= ',' NextParameter"),
    rule("MoreParameters ::= ε"),
    rule("NextParameter ::= Parameter MoreParameters"),
    rule("NextParameter ::= '...' #", ({ top }) => {
      top("function").variadic = true;
    }),
    rule("Parameter ::= Specifiers ParameterDeclarator #", addParameter),
    ...unnamedRules("ParameterDeclarator"),
    rule("NonemptyParameterDeclarator ::= 'identifier' # Derivations", startNamed),
    // Not after a `(`: there C takes a typedef name for the type of a parameter.
    rule("ParameterDeclarator ::= 'typedef-name' # Derivations", startNamed),
  ];
}

/** Without a name to go by, only the token after a `(` tells `int (*)` from `int (int)`. */
function unnamedRules(name: string): Rule[] {
  return [
    rule(`${name} ::= Nonempty${name}`),
    rule(`${name} ::= ε #`, startUnnamed),
    rule(`Nonempty${name} ::= Pointer ${name} #`, addPointer),
    rule(`Nonempty${name} ::= # Dimension Derivations`, startUnnamed),
    rule(`Nonempty${name} ::= '(' Inner${name} Derivations`),
    rule(`Inner${name} ::= Nonempty${name} ')'`),
    rule(`Inner${name} ::= # ParameterList`, startUnnamed),
  ];
}

function startNamed({ push, matched }: Context): void {
  push("declarator", { name: nameOf(matched), derivations: [] });
}

function startUnnamed({ push }: Context): void {
  push("declarator", { name: null, derivations: [] });
}

function addQualifier({ top, matched }: Context): void {
  top("qualifiers").push(ofKind("keyword", matched).text);
}

function addArray({ pop, top }: Context): void {
  const length = pop("optional");
  const words = pop("qualifiers");
  const array = { kind: "array", span: pop("token").span, length } as const;
  top("declarator").derivations.push(words.length > 0 ? { ...array, words } : array);
}

function addPointer({ pop, push }: Context): void {
  const declarator = pop("declarator");
  const qualifiers = pop("qualifiers");
  declarator.derivations.push({ kind: "pointer", span: pop("token").span, qualifiers });
  push("declarator", declarator);
}

function openParameters({ push, matched, names }: Context): void {
  names.openScope();
  push("function", { kind: "function", span: matched.span, parameters: [], variadic: false });
}

function addParameter(context: Context): void {
  const parameter = popParameter(context);
  const { name } = parameter.declarator;
  if (name) context.names.declare(name.text, false);
  context.top("function").parameters.push(parameter);
}

function closeParameters({ pop, top, names }: Context): void {
  names.closeScope();
  const derivation = pop("function");
  top("declarator").derivations.push(derivation);
}

function popParameter({ pop }: Context): ast.Parameter {
  const declarator = pop("declarator");
  const specifiers = pop("specifiers");
  return { span: required(specifiers[0], "specifier").span, specifiers, declarator };
}
