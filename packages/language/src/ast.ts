// The abstract syntax tree: what the parser gives the later stages.
//
// The tree records what was written and judges none of it: `int char x;` and `a + b = c` both
// have trees. Parentheses leave no node. Each node's `span` is that of one token, its *anchor*:
// the operator if it has one, and otherwise its first token. Diagnostics point at anchors.
//
// A node marked with an extension's name occurs only in courses that switch that extension on.

import type { Span } from "./span.ts";
import type { Bytes, IntegerConstantType, Keyword } from "./tokens.ts";

export interface Program {
  items: (Include | Declaration | FunctionDefinition)[];
}

/** One occurrence of an identifier, whether it declares or uses the name. */
export interface Name {
  text: string;
  span: Span;
}

export interface Include {
  kind: "include";
  span: Span;
  header: string;
}

export interface FunctionDefinition {
  kind: "function";
  span: Span;
  specifiers: Specifier[];
  declarator: Declarator;
  body: Block;
}

// Declarations

/** `unsigned int a = 1, *b;` has two specifiers and two declarators. */
export interface Declaration {
  kind: "declaration";
  span: Span;
  specifiers: Specifier[];
  declarators: { declarator: Declarator; initializer: Initializer | null }[];
}

export type Specifier = KeywordSpecifier | TypedefName | RecordSpecifier | EnumSpecifier;

/** A word of a basic type, a qualifier or a storage class. */
export interface KeywordSpecifier {
  kind: "keyword";
  span: Span;
  keyword: Keyword;
}

/** Without the `typedef` extension, the only such names are the library's, such as `size_t`. */
export interface TypedefName {
  kind: "typedef-name";
  span: Span;
  name: Name;
}

/** `members` is null when there are no braces. A member's declarator has no initialiser. */
export interface RecordSpecifier {
  kind: "record";
  span: Span;
  keyword: "struct" | "union";
  tag: Name | null;
  members: Declaration[] | null;
}

/** Extension `enum`. */
export interface EnumSpecifier {
  kind: "enum";
  span: Span;
  tag: Name | null;
  enumerators: { name: Name; value: Expression | null }[] | null;
}

/**
 * Derivations are listed in reading order, from the name outwards: in `char *x[100]`, x is an
 * *array* of *pointers* to char. The name is null in a type name or an unnamed parameter.
 */
export interface Declarator {
  name: Name | null;
  derivations: Derivation[];
}

/** The anchors are `*`, `[` and `(`. */
export type Derivation = { span: Span } & (
  | { kind: "pointer"; qualifiers: Keyword[] }
  /** Extension `c99`: `words` has the `static` and the qualifiers in the brackets, if any. */
  | { kind: "array"; length: Expression | null; words?: Keyword[] }
  /** `f()` has no parameters. `f(void)` has one, unnamed, whose only specifier is `void`. */
  | { kind: "function"; parameters: Parameter[]; variadic: boolean }
);

export interface Parameter {
  span: Span;
  specifiers: Specifier[];
  declarator: Declarator;
}

/** The type in a cast or a `sizeof` is written like an unnamed parameter. */
export type TypeName = Parameter;

export type Initializer = Expression | InitializerList;

export interface InitializerList {
  kind: "list";
  span: Span;
  items: { designators: Designator[]; value: Initializer }[];
}

/** Extension `c99`: `[3] =` and `.x =`. */
export type Designator = { span: Span } & (
  | { kind: "element"; index: Expression }
  | { kind: "field"; name: Name }
);

// Statements

export interface Block {
  kind: "block";
  span: Span;
  items: (Declaration | Statement)[];
  /** The closing brace. */
  close: Span;
}

export type Statement =
  | Block
  | ({ span: Span } & (
      | { kind: "empty" }
      /** The anchor is the semicolon. */
      | { kind: "expression"; expression: Expression }
      | { kind: "if"; condition: Expression; consequent: Statement; alternative: Statement | null }
      | { kind: "while"; condition: Expression; body: Statement }
      | { kind: "do"; body: Statement; condition: Expression }
      | {
          kind: "for";
          setup: Declaration | Expression | null;
          condition: Expression | null;
          step: Expression | null;
          body: Statement;
        }
      | { kind: "break" }
      | { kind: "continue" }
      | { kind: "return"; value: Expression | null }
      // Extension `switch`.
      | { kind: "switch"; subject: Expression; body: Statement }
      | { kind: "case"; value: Expression; body: Statement }
      | { kind: "default"; body: Statement }
      // Extension `goto`.
      | { kind: "label"; label: Name; body: Statement }
      | { kind: "goto"; label: Name }
    ));

// Expressions

export type UnaryOperator = "+" | "-" | "~" | "!";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "<" | ">" | "<=" | ">=" | "==" | "!=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator;

export type Expression = { span: Span } & (
  | { kind: "integer"; value: number; type: IntegerConstantType }
  | { kind: "character"; value: number }
  /**
   * Adjacent literals are joined, and anchored at the first. One that is a whole initialiser says
   * if it is in parentheses, because `("ab")` cannot fill an array.
   */
  | { kind: "string"; bytes: Bytes; parenthesized?: true }
  | { kind: "identifier"; name: string }
  | { kind: "unary"; operator: UnaryOperator; operand: Expression }
  | { kind: "address"; operand: Expression }
  | { kind: "dereference"; operand: Expression }
  | { kind: "increment"; operator: "++" | "--"; prefix: boolean; target: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "logical"; operator: "&&" | "||"; left: Expression; right: Expression }
  | { kind: "assign"; target: Expression; value: Expression }
  /** The operator of `a += b` is `+`. */
  | { kind: "compound-assign"; operator: ArithmeticOperator; target: Expression; value: Expression }
  /** The anchor is `?`. */
  | { kind: "conditional"; condition: Expression; consequent: Expression; alternative: Expression }
  | { kind: "comma"; left: Expression; right: Expression }
  /** The anchor of a call, an index or a cast is its opening bracket. */
  | { kind: "call"; callee: Expression; arguments: Expression[] }
  | { kind: "index"; array: Expression; index: Expression }
  | { kind: "cast"; type: TypeName; operand: Expression }
  | { kind: "member"; operator: "." | "->"; object: Expression; member: Name }
  | { kind: "sizeof-expression"; operand: Expression }
  | { kind: "sizeof-type"; type: TypeName }
  // Extension `floating`.
  | { kind: "floating"; value: number; type: "float" | "double" }
  // Extension `c99`.
  | { kind: "compound-literal"; type: TypeName; initializer: InitializerList }
);
