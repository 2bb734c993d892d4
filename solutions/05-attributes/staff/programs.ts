// Preparers for C's attributes. A case may state values, and the reference must agree:
//
//   use(6 * 7);        // folds: 42         the argument of the call on this line, or `no`
//   int *p = &a[2];    // static: &a + 8    the items of the global named on this line
//   break;             // target: outer     the loop or switch on the line that says `// loop: outer`

import {
  type CaseFile,
  commentsLabelled,
  confirmDiagnostics,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import type { FrameNeeds, Slot } from "@dragonet/labs/05-attributes/judge/frames";
import type { ExpectedGlobal, ExpectedTable } from "@dragonet/labs/05-attributes/judge/tables";
import * as parts from "@dragonet/labs/05-attributes/lab";
import {
  type Attributes,
  alignmentOf,
  childNodes,
  type Diagnostic,
  type DiagnosticCode,
  nodesOf,
  nodesUnder,
  type Records,
  sizeOf,
  type TypedNode,
  type typed,
} from "@dragonet/language";
import { formatStaticValue } from "@dragonet/language/print";
import { attributeInput } from "../../inputs.ts";
import { attribute } from "../src/index.ts";

/** A case, and all that the reference says of it. */
interface Solved {
  program: typed.Program;
  attributes: Attributes;
  diagnostics: Diagnostic[];
  nodes: TypedNode[];
}

const JUMPS = ["break", "continue", "case", "default"];

export const programPreparers: Preparer[] = [
  preparer(parts.jumps, (file) => {
    const solved = solve(file);
    return { args: [solved.program], expected: jumpsOf(solved) };
  }),
  preparer(parts.frames, (file) => {
    const solved = solve(file);
    const diagnostics = only("frame-too-large", solved);
    const frames = needsOf(solved.program).filter(
      ({ span }) => !diagnostics.some((error) => error.span.start === span.start),
    );
    return { args: [solved.program], expected: { diagnostics, frames } };
  }),
  preparer(parts.constants, (file) => {
    const solved = solve(file);
    return { args: [solved.program], expected: constantsOf(solved) };
  }),
  preparer(parts.statics, (file) => {
    const solved = solve(file);
    const diagnostics = only("non-constant-initializer", solved);
    return { args: [solved.program], expected: { diagnostics, statics: globalsOf(solved) } };
  }),
  preparer(parts.returns, (file) => {
    const solved = solve(file);
    return {
      args: [solved.program, solved.attributes.constants],
      expected: only("missing-return", solved),
    };
  }),
  preparer(parts.unset, (file) => {
    const solved = solve(file);
    return {
      args: [solved.program, solved.attributes.constants],
      expected: only("used-before-set", solved),
    };
  }),
  preparer(parts.stage, (file) => {
    const solved = solve(file);
    const expected = {
      diagnostics: solved.diagnostics,
      frames: needsOf(solved.program),
      jumps: jumpsOf(solved),
      constants: constantsOf(solved),
      statics: globalsOf(solved),
    };
    return { args: [solved.program], expected };
  }),
];

function solve(file: CaseFile): Solved {
  const [program] = attributeInput(file.text);
  const { attributes, diagnostics } = attribute(program);
  confirmDiagnostics(file, "attributes", diagnostics);
  const solved = { program, attributes, diagnostics, nodes: nodesOf(program) };
  confirmValues(file, solved);
  return solved;
}

function confirmValues(file: CaseFile, { program, attributes, nodes }: Solved): void {
  const confirm = (label: string, find: (line: number) => unknown): void => {
    for (const { text, line } of commentsLabelled(label, file)) {
      const found = String(find(line));
      if (found === text.trim()) continue;
      throw new Error(`line ${line} says "${label}: ${text}", but the reference gives ${found}`);
    }
  };
  const on = (line: number): TypedNode[] => nodes.filter(({ span }) => span.line === line);

  confirm("folds", (line) => {
    const argument = on(line).find((node) => node.kind === "call")?.arguments[0];
    return argument && (attributes.constants[argument.id] ?? "no");
  });
  confirm("static", (line) => {
    const global = program.globals.find(({ span }) => span.line === line);
    return (
      global &&
      attributes.statics[global.symbol]?.map(({ value }) => formatStaticValue(value)).join(", ")
    );
  });
  confirm("target", (line) => {
    const jump = on(line).find(({ kind }) => JUMPS.includes(kind));
    const loop = jump && nodes.find(({ id }) => id === attributes.jumps[jump.id]);
    return commentsLabelled("loop", file).find((comment) => comment.line === loop?.span.line)?.text;
  });
}

function only(code: DiagnosticCode, { diagnostics }: Solved): Diagnostic[] {
  return diagnostics.filter((diagnostic) => diagnostic.code === code);
}

function jumpsOf({ attributes, nodes }: Solved): ExpectedTable {
  const kinds = [...JUMPS, "while", "do", "for", "switch"];
  return tableOf(
    attributes.jumps,
    nodes.filter(({ kind }) => kinds.includes(kind)),
  );
}

function constantsOf({ attributes, nodes }: Solved): ExpectedTable {
  const kinds = ["constant", "convert", "unary", "binary", "logical", "conditional", "comma"];
  return tableOf(
    attributes.constants,
    nodes.filter(({ kind }) => kinds.includes(kind)),
  );
}

function tableOf(table: ExpectedTable["table"], nodes: TypedNode[]): ExpectedTable {
  return {
    table,
    nodes: Object.fromEntries(nodes.map(({ id, kind, span }) => [id, { kind, span }])),
  };
}

function globalsOf({ program, attributes }: Solved): ExpectedGlobal[] {
  return program.globals.map(({ symbol, name, span }) => {
    return { symbol, name, span, items: attributes.statics[symbol] ?? [] };
  });
}

/** Comes from the scopes alone, and owes nothing to the reference's layout. */
function needsOf({ functions, records }: typed.Program): FrameNeeds[] {
  return functions.map((definition) => {
    const { symbol, name, span } = definition;
    return { symbol, name, span, slots: slotsOf(definition, records) };
  });
}

type Declared = Pick<typed.Variable, "symbol" | "name" | "span" | "type">;

function slotsOf({ parameters, body }: typed.FunctionDefinition, records: Records): Slot[] {
  const slots: Slot[] = [];
  // Takes and returns the index of the latest variable that is alive.
  const declare = (previous: number, { symbol, name, span, type }: Declared): number => {
    const [size, alignment] = [sizeOf(type, records), alignmentOf(type, records)];
    return slots.push({ symbol, name, span, size, alignment, previous }) - 1;
  };
  const hasLabel = nodesUnder(body).some(({ kind }) => kind === "label");
  const visitBlock = (outer: number, block: TypedNode): void => {
    const parts = partsOf(block);
    // After a jump back, even a later variable of the block may hold a value.
    const variables = parts.flatMap(declaredBy);
    let latest = hasLabel ? variables.reduce(declare, outer) : outer;
    for (const part of parts) {
      if (!hasLabel) latest = declaredBy(part).reduce(declare, latest);
      if (BLOCKS.includes(part.kind)) visitBlock(latest, part);
    }
  };
  visitBlock(parameters.reduce(declare, -1), body);
  return slots;
}

/** The statements that are blocks in C, with braces or without. */
const BLOCKS = ["block", "if", "while", "do", "for", "switch"];

/** What is directly in a block, with its labels taken off. */
function partsOf(block: TypedNode): TypedNode[] {
  return childNodes(block).flatMap((part) =>
    ["label", "case", "default"].includes(part.kind) ? partsOf(part) : part,
  );
}

function declaredBy(part: TypedNode): Declared[] {
  if (BLOCKS.includes(part.kind)) return [];
  return nodesUnder(part).flatMap((node): Declared[] => {
    if (node.kind === "local") return [node.variable];
    return node.kind === "compound-literal" ? [{ ...node, name: "a compound literal" }] : [];
  });
}
