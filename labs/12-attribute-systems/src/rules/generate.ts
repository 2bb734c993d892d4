// The rules that nobody wants to write: copy, use and self. Each is made only for an attribute that
// asks for it, and only for a place that has no rule yet.

import { type ag, ags, notImplemented } from "@dragonet/language";
import { attributesOf, copyRule, type Declarations, type Rule } from "./model.ts";

/** A production, as the generators see it. */
export class Site {
  constructor(
    readonly production: ags.Production,
    private readonly declarations: Declarations,
    readonly rules: Rule[],
  ) {}

  /** The attribute's place on a child or (null) on the own node, if it has one in that direction. */
  find(attribute: ags.Attribute, child: ags.Child | null, direction: ag.Direction): ags.Place[] {
    const { symbol } = child ?? this.production;
    const has = this.declarations.get(symbol)?.has(attribute);
    if (!has || !attribute.directions.includes(direction)) return [];
    return [attribute.at(child?.name ?? null, direction)];
  }

  /** `local(attribute)`, if a rule defines it. */
  local(attribute: ags.Attribute): ags.Place[] {
    const { name } = attribute.at(null, "local");
    return this.rules
      .map(({ target }) => target)
      .filter((target) => target.attribute === attribute && target.name === name);
  }

  /** The fields that are declared with the attribute as their type. */
  fields(attribute: ags.Attribute): ags.Place[] {
    return this.production.fields
      .filter((field) => field.attribute === attribute)
      .map(({ name }) => ags.fieldPlace(name, attribute));
  }

  /** What the production must define: its children's inherited attributes, and its synthesized. */
  outputs(): ags.Place[] {
    return [...this.production.children, null].flatMap((child) =>
      attributesOf(this.declarations, (child ?? this.production).symbol).flatMap((attribute) =>
        this.find(attribute, child, child ? "inherited" : "synthesized"),
      ),
    );
  }
}

/** The rules to add. A place for which none can be made is left for the check to report. */
export function generate(site: Site): Rule[] {
  const defined = new Set(site.rules.map(({ target }) => ags.placeName(target)));
  return site
    .outputs()
    .filter((target) => !defined.has(ags.placeName(target)))
    .flatMap((target) => {
      const { kind, defaults } = target.attribute;
      if (kind === "self") return selfRule(site, target) ?? [];
      if (defaults.use) return useRule(site, target, defaults.use);
      const source = defaults.copy ? copySource(site, target) : null;
      return source ? copyRule(target, source, "copy") : [];
    });
}

function copySource(site: Site, target: ags.Place): ags.Place | null {
  // TODO copySource
  // The first of: the local; the nearest child to the left that synthesizes the attribute; what the
  // node inherits; a field. Every child is to the left of the node's own synthesized attribute.
  throw notImplemented("copySource");
}

function useRule(
  site: Site,
  target: ags.Place,
  use: Required<ags.Defaults<ag.Value>>["use"],
): Rule {
  // TODO useRule
  // Read the attribute of each child that has it, and fold from the left. The unit is only for a
  // production with no such child. The origin is "use", and the trail is empty.
  throw notImplemented("useRule");
}

/** Null if a child that is not computed lacks the attribute. */
function selfRule(site: Site, target: ags.Place): Rule | null {
  // TODO selfRule
  // Read the children's copies and the fields (`ags.fieldPlace`), and make a `new ags.Term`. The
  // inputs are values of any type: `instanceof ags.Term` narrows those that are copies.
  throw notImplemented("selfRule");
}
