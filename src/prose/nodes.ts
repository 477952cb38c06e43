import type { Element, ElementContent, Literal, Properties, Text } from "hast";

/** HTML as a string. The author's is parsed before the sanitiser; sigdoc's and KaTeX's come after. */
interface Raw extends Literal {
  type: "raw";
}

declare module "hast" {
  interface ElementContentMap {
    raw: Raw;
  }

  interface RootContentMap {
    raw: Raw;
  }
}

export function element(
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = [],
): Element {
  return { type: "element", tagName, properties, children };
}

export function text(value: string): Text {
  return { type: "text", value };
}

export function raw(html: string): ElementContent {
  return { type: "raw", value: html };
}
