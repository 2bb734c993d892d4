// Semantic macros. The tree is never rewritten: the macro's production takes over the rules of each
// node of its pattern, and the attributes of those nodes become its locals.
//
//   Sq(e) = Mul(e, e)      Mul:  lhs.value ← left.value, right.value
//                          Sq:   lhs.value ← e.value, e.value

import { ags, required } from "@dragonet/language";
import { copyRule, type Resolved, type Rule, type Trail } from "./model.ts";

/** A node of a pattern. */
interface Inner {
  /** Makes the names of its locals unlike those of any other node. */
  prefix: string;
  isTop: boolean;
  resolved: Resolved;
  children: Map<string, Filling>;
  /** For each field's place, a constant or the handle of a place of the macro. */
  fields: Map<string, unknown>;
}

type Filling =
  | { kind: "pattern"; inner: Inner }
  /** A child of the macro. Only one of its uses is the leftmost. */
  | { kind: "child"; name: string; isLeftmost: boolean };

/** The rules that a pattern gives its macro, and the computed children that those need. */
export function expand(
  pattern: ags.Pattern,
  trail: Trail,
  resolve: (production: ags.Production) => Resolved,
): Pick<Resolved, "rules" | "children"> {
  const nodes = nodesOf(pattern, resolve);
  const rules = nodes.flatMap((node) =>
    node.resolved.rules
      // The macro keeps its own node, so a plain copy of the tree has it and not its meaning.
      .filter(
        (rule) => !(node.isTop && rule.origin === "self" && rule.target.direction !== "local"),
      )
      .map((rule): Rule => ({ ...adopt(node, rule), origin: "macro", trail })),
  );
  const children = nodes.flatMap(({ prefix, resolved }) =>
    resolved.children
      .filter(({ isComputed }) => isComputed)
      .map((child) => ({ ...child, name: prefix + child.name })),
  );
  return { rules, children };
}

function adopt(node: Inner, rule: Rule): Rule {
  const target = translate(node, rule.target);
  const source = node.fields.get(rule.target.name);
  if (source instanceof ags.Handle) return copyRule(target, source.read, "macro");
  if (source !== undefined) return { ...rule, target, compute: () => source };
  return { ...rule, target, reads: rule.reads.map((read) => translate(node, read)) };
}

/** Where a place of the node's production lies in the macro's. */
function translate(node: Inner, place: ags.Place): ags.Place {
  // #region task translate
  // The top node's attributes are the macro's own. Its locals, and everything of the other nodes,
  // are `localOf` their node. What a use of the macro's child gives back is that child's, but only
  // the leftmost use may pass it anything. A child with no filling is computed, and takes the prefix.
  if (place.child === null) {
    return node.isTop && place.direction !== "local" ? place : localOf(node, place);
  }
  const filling = node.children.get(place.child);
  if (!filling) return { ...place, child: node.prefix + place.child };
  if (filling.kind === "pattern") return localOf(filling.inner, { ...place, child: null });
  const reachesChild = filling.isLeftmost || place.direction === "synthesized";
  return reachesChild ? { ...place, child: filling.name } : localOf(node, place);
  // #endregion
}

function localOf({ prefix }: Inner, place: ags.Place): ags.Place {
  return { ...place, child: null, direction: "local", name: `@${prefix}${ags.placeName(place)}` };
}

/** In preorder. */
function nodesOf(top: ags.Pattern, resolve: (production: ags.Production) => Resolved): Inner[] {
  const nodes: Inner[] = [];
  const used = new Set<string>();
  const fill = (part: unknown): Filling => {
    if (part instanceof ags.Pattern) return { kind: "pattern", inner: visit(part) };
    const { name } = required(isChild(part) ? part[ags.NODE] : null, "child in a macro's pattern");
    const isLeftmost = !used.has(name);
    used.add(name);
    return { kind: "child", name, isLeftmost };
  };
  const visit = ({ production, parts }: ags.Pattern): Inner => {
    const node: Inner = {
      prefix: `${production.name}#${nodes.length + 1}/`,
      isTop: nodes.length === 0,
      resolved: resolve(production),
      children: new Map(),
      fields: new Map(),
    };
    nodes.push(node);
    for (const { name, attribute } of production.fields) {
      node.fields.set(ags.fieldPlace(name, attribute).name, parts.get(name));
    }
    for (const { name, isComputed } of production.children) {
      if (!isComputed) node.children.set(name, fill(parts.get(name)));
    }
    return node;
  };
  visit(top);
  return nodes;
}

function isChild(part: unknown): part is ags.ChildNode<string> {
  return typeof part === "object" && part !== null && ags.NODE in part;
}
