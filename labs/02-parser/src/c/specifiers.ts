// The grammar of the words that begin a declaration. Each rule adds to the "specifiers" on top.
//
// A typedef name is the type only if no type has come yet. In `int size_t;` it is the name being
// declared. So the rules remember how far they have got, which also rules out C's old implicit int.

import { type Keyword, required } from "@dragonet/language";
import { addBareDeclarator, startDeclaration } from "./declarations.ts";
import { type Context, nameOf, ofKind, type Rule, rule } from "./rules.ts";

export const QUALIFIERS: Keyword[] = ["const", "volatile", "restrict"];
const STORAGE: Keyword[] = ["typedef", "static", "extern", "auto", "register", "inline"];
// biome-ignore format: one line reads better than ten
const TYPE_WORDS: Keyword[] = [
  "void", "char", "int", "unsigned", "signed", "short", "long", "float", "double", "_Bool",
];

export function specifierRules(): Rule[] {
  return [
    ...sequenceRules("Specifiers", "Modifier"),
    // A member or a type name has no storage class.
    ...sequenceRules("TypeSpecifiers", "Qualifier"),
    rule("Modifier ::= Qualifier"),
    ...STORAGE.map((word) => rule(`Modifier ::= '${word}' #`, addKeyword)),
    ...QUALIFIERS.map((word) => rule(`Qualifier ::= '${word}' #`, addKeyword)),
    ...TYPE_WORDS.map((word) => rule(`TypeWord ::= '${word}' #`, addKeyword)),
    ...recordRules(),
    ...enumRules(),
  ];
}

/** Any number of modifiers, around either one typedef name or one or more type words. */
function sequenceRules(name: string, modifier: string): Rule[] {
  return [
    rule(`${name} ::= # ${name}Untyped`, ({ push }) => push("specifiers", [])),
    rule(`${name}Untyped ::= ${modifier} ${name}Untyped`),
    rule(`${name}Untyped ::= TypeWord ${name}Typed`),
    rule(`${name}Untyped ::= 'typedef-name' # ${modifier}s`, addTypedefName),
    rule(`${name}Typed ::= ${modifier} ${name}Typed`),
    rule(`${name}Typed ::= TypeWord ${name}Typed`),
    rule(`${name}Typed ::= ε`),
    rule(`${modifier}s ::= ${modifier} ${modifier}s`),
    rule(`${modifier}s ::= ε`),
  ];
}

function addKeyword({ top, matched }: Context): void {
  const { span, text } = ofKind("keyword", matched);
  top("specifiers").push({ kind: "keyword", span, keyword: text });
}

function addTypedefName({ top, matched }: Context): void {
  top("specifiers").push({ kind: "typedef-name", span: matched.span, name: nameOf(matched) });
}

/** Tags and members have name spaces of their own, so they hide no typedef name. */
function recordRules(): Rule[] {
  return [
    ...(["struct", "union"] as const).map((keyword) =>
      rule(
        `TypeWord ::= '${keyword}' # Record #`,
        ({ push, matched: { span } }) => {
          push("record", { kind: "record", span, keyword, tag: null, members: null });
        },
        ({ pop, top }) => {
          const record = pop("record");
          top("specifiers").push(record);
        },
      ),
    ),
    rule("Record ::= Name # OptionalRecordBody", ({ pop, top }) => {
      const tag = pop("name");
      top("record").tag = tag;
    }),
    rule("Record ::= RecordBody"),
    rule("OptionalRecordBody ::= RecordBody"),
    rule("OptionalRecordBody ::= ε"),
    rule("RecordBody ::= '{' # Member Members '}'", ({ top }) => {
      top("record").members = [];
    }),
    rule("Members ::= Member Members"),
    rule("Members ::= ε"),
    rule("Member ::= TypeSpecifiers # MemberDeclarators ';' #", startDeclaration, addMember),
    rule("MemberDeclarators ::= Declarator # MoreMemberDeclarators", addBareDeclarator),
    rule("MemberDeclarators ::= ε"),
    rule("MoreMemberDeclarators ::= ',' Declarator # MoreMemberDeclarators", addBareDeclarator),
    rule("MoreMemberDeclarators ::= ε"),
  ];
}

function addMember({ pop, top }: Context): void {
  const member = pop("declaration");
  required(top("record").members, "member list").push(member);
}

function enumRules(): Rule[] {
  return [
    rule(
      "TypeWord ::= 'enum' # Enum #",
      ({ push, matched: { span } }) => {
        push("enum", { kind: "enum", span, tag: null, enumerators: null });
      },
      ({ pop, top }) => {
        const specifier = pop("enum");
        top("specifiers").push(specifier);
      },
    ),
    rule("Enum ::= Name # OptionalEnumBody", ({ pop, top }) => {
      const tag = pop("name");
      top("enum").tag = tag;
    }),
    rule("Enum ::= EnumBody"),
    rule("OptionalEnumBody ::= EnumBody"),
    rule("OptionalEnumBody ::= ε"),
    rule("EnumBody ::= '{' # Enumerator AfterEnumerator '}'", ({ top }) => {
      top("enum").enumerators = [];
    }),
    rule("AfterEnumerator ::= ',' MoreEnumerators"),
    rule("AfterEnumerator ::= ε"),
    rule("MoreEnumerators ::= Enumerator AfterEnumerator"),
    rule("MoreEnumerators ::= ε"),
    rule("Enumerator ::= Name EnumeratorValue #", ({ pop, top, names }) => {
      const value = pop("optional");
      const name = pop("name");
      names.declare(name.text, false);
      required(top("enum").enumerators, "enumerator list").push({ name, value });
    }),
    rule("EnumeratorValue ::= '=' Conditional #", ({ pop, push }) => {
      push("optional", pop("expression"));
    }),
    rule("EnumeratorValue ::= ε #", ({ push }) => push("optional", null)),
  ];
}
