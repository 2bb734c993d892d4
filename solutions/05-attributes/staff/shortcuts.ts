import type { Shortcut } from "@dragonet/harness/lab";

const IMPORTS = `import { ag, nodesOf } from "@dragonet/language";
import * as real from "../../src/index.ts";
const at = (code, span) => ({ code, span, message: code });
const EMPTY = { frames: {}, jumps: {}, constants: {}, statics: {} };`;

function shortcut(id: string, parts: string[] | undefined, code: string): Shortcut {
  return { id, parts, code: `${IMPORTS}\n${code}` };
}

export const shortcuts: Shortcut[] = [
  shortcut(
    "accept-everything",
    undefined,
    `const nothing = (grammar, tree) =>
      ({ kind: "values", values: new ag.Values(tree.nodes.length), passes: 1 });
    export { nothing as evaluateTopologically, nothing as evaluateOnDemand, nothing as evaluateInPasses };
    export const checkGrammar = () => [], dependencyGraph = () => [];
    export const classify = () => ({ sAttributed: true, lAttributed: true });
    export const findJumps = () => ({}), foldConstants = () => ({});
    export const layOutFrames = () => ({ frames: {}, diagnostics: [] });
    export const evaluateStatics = () => ({ statics: {}, diagnostics: [] });
    export const findMissingReturns = () => [], findUnsetUses = () => [];
    export const attribute = () => ({ attributes: EMPTY, diagnostics: [] });`,
  ),
  shortcut(
    "reject-everything",
    undefined,
    `const circular = ({ attributes: [attribute] }, tree) =>
      ({ kind: "cycle", path: [{ node: ag.rootOf(tree), attribute }] });
    export { circular as evaluateTopologically, circular as evaluateOnDemand, circular as evaluateInPasses };
    export const checkGrammar = ({ rules }) => rules.map(({ production, target: { child, attribute } }) =>
      ({ kind: "wrong-direction", production: production.name, child, attribute: attribute.name }));
    export const classify = () => ({ sAttributed: false, lAttributed: false });
    export const layOutFrames = ({ functions }) =>
      ({ frames: {}, diagnostics: functions.map(({ span }) => at("frame-too-large", span)) });
    export const evaluateStatics = ({ globals }) => ({
      statics: {},
      diagnostics: globals.flatMap(({ initializer }) => initializer ?? [])
        .map(({ value }) => at("non-constant-initializer", value.span)),
    });
    export const findMissingReturns = ({ functions }) => functions
      .filter(({ name, type }) => name !== "main" && type.returns.kind !== "void")
      .map(({ body }) => at("missing-return", body.close));
    export const attribute = (program) =>
      ({ attributes: EMPTY, diagnostics: evaluateStatics(program).diagnostics });`,
  ),
  shortcut(
    "every-local-is-unset",
    ["unset"],
    `import { treeOf } from "../../src/c/tree.ts";
    import { C } from "../../src/c/productions.ts";
    export function findUnsetUses(program) {
      const tree = treeOf(program);
      const reads = C.variable.nodesIn(tree).map(({ data }) => data);
      return C.local.nodesIn(tree)
        .filter(({ data }) => !program.functions.some(({ parameters }) => parameters.includes(data)))
        .flatMap(({ data }) => reads.find(({ symbol }) => symbol === data.symbol) ?? [])
        .map(({ span }) => at("used-before-set", span));
    }`,
  ),
  shortcut(
    "one-diagnostic-more",
    ["check", "frames", "statics", "returns", "unset", "stage"],
    `const span = { start: 0, end: 1, line: 1, column: 1 };
    const plus = (stage, code) => (...args) => {
      const result = stage(...args);
      (result.diagnostics ?? result).push(at(code, span));
      return result;
    };
    export const checkGrammar = (grammar) =>
      [...real.checkGrammar(grammar), { kind: "missing", production: "", child: null, attribute: "" }];
    export const layOutFrames = plus(real.layOutFrames, "frame-too-large");
    export const evaluateStatics = plus(real.evaluateStatics, "non-constant-initializer");
    export const findMissingReturns = plus(real.findMissingReturns, "missing-return");
    export const findUnsetUses = plus(real.findUnsetUses, "used-before-set");
    export const attribute = plus(real.attribute, "non-constant-initializer");`,
  ),
  shortcut(
    "warnings-dropped",
    ["returns", "unset"],
    `export const findMissingReturns = (...args) => real.findMissingReturns(...args).slice(0, 0);
    export const findUnsetUses = (...args) => real.findUnsetUses(...args).slice(0, 0);`,
  ),
  shortcut(
    "warn-unless-return-is-last",
    ["returns"],
    `export const findMissingReturns = ({ functions }) => functions
      .filter(({ name, type }) => name !== "main" && type.returns.kind !== "void")
      .filter(({ body }) => body.items.at(-1)?.kind !== "return")
      .map(({ body }) => at("missing-return", body.close));`,
  ),
  shortcut(
    "echo-the-literals",
    ["constants"],
    `export const foldConstants = (program) => Object.fromEntries(nodesOf(program)
      .filter(({ kind, type }) => kind === "constant" && type.kind !== "pointer")
      .map(({ id, value }) => [id, value]));`,
  ),
  shortcut(
    "everything-at-offset-zero",
    ["frames"],
    `export function layOutFrames(program) {
      const result = real.layOutFrames(program);
      for (const { offsets } of Object.values(result.frames)) for (const id in offsets) offsets[id] = 0;
      return result;
    }`,
  ),
  shortcut(
    "class-from-declarations",
    ["classes"],
    `export const classify = ({ attributes }) =>
      ({ sAttributed: attributes.every(({ direction }) => direction !== "inherited"), lAttributed: true });`,
  ),
];
