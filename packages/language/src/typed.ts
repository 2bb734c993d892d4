// The typed tree: what the type checker gives the back end.
//
// It is smaller than the AST and leaves nothing implicit. Every expression has a type, every
// conversion is a `convert` node, and sugar is gone:
//
//   a[i]      is  *(a + i)          sizeof, 'c', NULL, EOF   are constants
//   p->m      is  (*p).m            a cast                   is a conversion
//
// Declarations that define no object leave no trace. Spans are the AST's anchors; a node that the
// checker adds takes the span of the node that it came from.
//
// The extensions add little. A typedef is the type that it names, an enumerator is a constant, and
// an enum is an integer type. Only an l-value's type has a `const` or `volatile` of its own, and no
// conversion is made just to drop one. A struct or union may be the value of a call, an assignment,
// a `?:` or a comma, and a `member` of such a value is a value too.

import type { ArithmeticOperator, BinaryOperator, UnaryOperator } from "./ast.ts";
import type { Span } from "./span.ts";
import type { SymbolId } from "./symbols.ts";
import type { Bytes } from "./tokens.ts";
import type { FunctionType, Records, Type } from "./types.ts";

/** Distinct for every statement and expression of a program. Attributes are keyed by it. */
export type NodeId = number;

export interface Program {
  records: Records;
  /**
   * One for each object with static storage that the program defines, however often it was
   * declared: also each `static` local, and each compound literal outside a function. An object
   * that is only declared `extern` is not here. The driver refuses a program that uses one, or
   * adds a stand-in if only dead code does.
   */
  globals: Variable[];
  functions: FunctionDefinition[];
}

export interface Variable {
  symbol: SymbolId;
  /** Empty for a compound literal. */
  name: string;
  /** Marks a `static` local or a compound literal among the globals: its name is not unique. */
  unlinked?: true;
  span: Span;
  /** Complete: `int a[] = {3, 5, 7}` is an array of three. */
  type: Type;
  initializer: Initializer | null;
}

/**
 * An initialiser with its braces and designators worked out: values by rising offset, which never
 * overlap, each already converted to the type of the part that it fills. Every other byte of the
 * object is zero. A string that fills an array of characters has that array's type, and is padded
 * with NULs or loses its own to fit.
 */
export type Initializer = { offset: number; value: Expression }[];

export interface FunctionDefinition {
  symbol: SymbolId;
  name: string;
  span: Span;
  type: FunctionType;
  parameters: Variable[];
  body: Block;
}

interface Node {
  id: NodeId;
  span: Span;
}

export interface Block extends Node {
  kind: "block";
  items: Statement[];
  /** The closing brace. */
  close: Span;
}

/** Conditions keep their own scalar type, and are true when they are not zero. */
export type Statement =
  | Block
  | (Node &
      (
        | { kind: "empty" }
        /** One automatic variable: `int a, b;` gives two of these. A jump may pass over one. */
        | { kind: "local"; variable: Variable }
        | { kind: "expression"; expression: Expression }
        | {
            kind: "if";
            condition: Expression;
            consequent: Statement;
            alternative: Statement | null;
          }
        | { kind: "while"; condition: Expression; body: Statement }
        | { kind: "do"; body: Statement; condition: Expression }
        | {
            kind: "for";
            /** Any number of `local` statements, or one `expression` statement. */
            setup: Statement[];
            condition: Expression | null;
            step: Expression | null;
            body: Statement;
          }
        | { kind: "break" }
        | { kind: "continue" }
        | { kind: "return"; value: Expression | null }
        // Extension `switch`. The subject is promoted, and a case's value is in that type's range.
        | { kind: "switch"; subject: Expression; body: Statement }
        | { kind: "case"; value: number; body: Statement }
        | { kind: "default"; body: Statement }
        // Extension `goto`.
        | { kind: "label"; label: SymbolId; body: Statement }
        | { kind: "goto"; label: SymbolId }
      ));

export type Expression = Node & { type: Type } & (
    | /** The type holds the value exactly: an `unsigned` is never negative, a `float` is rounded. */
    { kind: "constant"; value: number }
    | { kind: "string"; bytes: Bytes }
    | { kind: "variable"; symbol: SymbolId; name: string; storage: "automatic" | "static" }
    | { kind: "function"; symbol: SymbolId; name: string }
    /**
     * To this node's type. An array converts to the address of its first element, a function to
     * its own address, and a scalar to `_Bool` by comparison with zero. A cast always leaves one of
     * these, and an implicit conversion only when it changes the type.
     */
    | { kind: "convert"; operand: Expression }
    | { kind: "unary"; operator: UnaryOperator; operand: Expression }
    | { kind: "address"; operand: Expression }
    | { kind: "dereference"; operand: Expression }
    | { kind: "member"; object: Expression; name: string; offset: number }
    /**
     * The operands have one type, except in a shift, where each is promoted alone, and in pointer
     * arithmetic, where the promoted integer stays on the side it was written and is not scaled.
     */
    | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
    | { kind: "logical"; operator: "&&" | "||"; left: Expression; right: Expression }
    /** Adds or takes 1 as `+=` would, so the target may be floating or a `_Bool`. */
    | { kind: "increment"; operator: "++" | "--"; prefix: boolean; target: Expression }
    | { kind: "assign"; target: Expression; value: Expression }
    /**
     * Converts the target's value to `operationType`, applies the operator, and converts back.
     * `value` is already converted as the right operand of that binary operator would be.
     */
    | {
        kind: "compound-assign";
        operator: ArithmeticOperator;
        target: Expression;
        value: Expression;
        operationType: Type;
      }
    | {
        kind: "conditional";
        condition: Expression;
        consequent: Expression;
        alternative: Expression;
      }
    | { kind: "comma"; left: Expression; right: Expression }
    /**
     * The callee has a function type. It is a `function` node, or with `function-pointers` a
     * `dereference`: `p(x)` is `(*p)(x)`. Arguments that have no parameter are already promoted.
     */
    | { kind: "call"; callee: Expression; arguments: Expression[] }
    /**
     * Extension `c99`: an l-value in the frame, initialised each time that it is evaluated. Outside
     * a function a compound literal is a global instead, and a `variable` node stands for it.
     */
    | { kind: "compound-literal"; symbol: SymbolId; initializer: Initializer }
  );
