/** The cascade, for the few properties that say whether and how a shape is drawn. Nothing is imported or fetched. */
import { compile, type Options } from "css-select";
import type { CssNode, List } from "css-tree";
import parse from "css-tree/parser";
import { Element, type Node } from "slimdom";
import { LIMITS, tooMany } from "../source.ts";
import { length } from "./values.ts";

const INHERITED = {
  fill: "black",
  stroke: "none",
  color: "black",
  visibility: "visible",
  "fill-opacity": "1",
  "stroke-opacity": "1",
  "stroke-dasharray": "none",
  "font-size": "16",
  "font-family": "",
  "text-anchor": "start",
};
const OWN = {
  display: "inline",
  opacity: "1",
  transform: "",
  "transform-origin": "",
  "clip-path": "none",
  mask: "none",
};

export type Style = typeof INHERITED & typeof OWN;
export const INITIAL: Style = { ...INHERITED, ...OWN };
const isProperty = (name: string): name is keyof Style => Object.hasOwn(INITIAL, name);

interface Declaration {
  name: keyof Style;
  value: string;
  isImportant: boolean;
}

const adapter: Options<Node, Element>["adapter"] = {
  isTag: (node): node is Element => node instanceof Element,
  getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
  hasAttrib: (element, name) => element.hasAttribute(name),
  getName: (element) => element.localName,
  getChildren: (node) => node.childNodes,
  getParent: (element) => element.parentNode,
  getSiblings: (node) => node.parentNode?.childNodes ?? [node],
  getText: (node) => node.textContent ?? "",
  removeSubsets: (nodes) => nodes,
};

const childrenOf = (node: CssNode) =>
  "children" in node ? ((node.children as List<CssNode>)?.toArray() ?? []) : [];

function declarationsIn(block: CssNode): Declaration[] {
  return childrenOf(block).flatMap((node) => {
    if (node.type !== "Declaration" || node.value.type !== "Raw") return [];
    const name = node.property.toLowerCase();
    return isProperty(name) ? { name, value: node.value.value.trim(), isImportant: !!node.important } : [];
  });
}

const WEIGHTS: Record<string, number> = {
  IdSelector: 1e6,
  ClassSelector: 1e3,
  AttributeSelector: 1e3,
  PseudoClassSelector: 1e3,
};
const weightOf = (node: CssNode) =>
  WEIGHTS[node.type] ?? Number(node.type === "TypeSelector" && node.name !== "*");

/** A selector that is not understood matches nothing, as in a browser. */
function matcherOf(selector: string): (element: Element) => boolean {
  try {
    return compile<Node, Element>(selector, { adapter, xmlMode: true });
  } catch {
    return () => false;
  }
}

/** From the weakest to the strongest. */
function rulesOf(css: string) {
  const rules = childrenOf(parse(css, { parseValue: false, positions: true })).flatMap((rule) => {
    if (rule.type !== "Rule") return [];
    const declarations = declarationsIn(rule.block);
    return childrenOf(rule.prelude).map((selector) => ({
      selector: css.slice(selector.loc?.start.offset, selector.loc?.end.offset),
      weight: childrenOf(selector).reduce((sum, node) => sum + weightOf(node), 0),
      declarations,
    }));
  });
  if (rules.length > LIMITS.styleRules) throw tooMany(LIMITS.styleRules, "rules of style");
  return rules
    .sort((a, b) => a.weight - b.weight)
    .map((rule) => ({ ...rule, matches: matcherOf(rule.selector) }));
}

/** Gives the function that finds an element's style from its parent's. */
export function cascade(sheets: Element[]) {
  const rules = rulesOf(sheets.map((sheet) => sheet.textContent).join("\n"));
  const known = new Map<Element, Partial<Style>>();

  function declaredOn(element: Element): Partial<Style> {
    const inline = element.getAttribute("style");
    const all = [
      ...element.attributes.flatMap(({ name, value }) =>
        isProperty(name) ? { name, value: value.trim(), isImportant: false } : [],
      ),
      ...rules.flatMap((rule) => (rule.matches(element) ? rule.declarations : [])),
      ...(inline ? declarationsIn(parse(inline, { context: "declarationList", parseValue: false })) : []),
    ].sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
    const winners = new Map(all.map(({ name, value }) => [name, value]));
    return Object.fromEntries([...winners].filter(([, value]) => value !== "inherit" && value !== ""));
  }

  return (element: Element, parent: Style): Style => {
    const declared = known.get(element) ?? declaredOn(element);
    known.set(element, declared);
    const em = Number(parent["font-size"]);
    return {
      ...parent,
      ...OWN,
      ...declared,
      "font-size": String(length(declared["font-size"], em, em) ?? em),
    };
  };
}
