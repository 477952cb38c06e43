import { isUtf8 } from "node:buffer";

const DRAWING_ELEMENTS = new Set(
  `svg g defs symbol use title desc style path rect circle ellipse line polyline polygon text tspan
   textPath marker clipPath mask pattern linearGradient radialGradient stop`.split(/\s+/),
);

/** Event handlers, references to other files, entities, and instructions but the opening one. */
const ACTIVE =
  /\son\w+\s*=|href\s*=\s*["'](?!#)|url\(\s*(?!["']?#)|@import|<!ENTITY|<!ATTLIST|[^]<\?/i;

/**
 * Whether an SVG file only draws. Opened on its own, any other could run script with the rights
 * of the site. This errs towards no, which costs only that the image is inlined and not copied.
 */
export function onlyDraws(bytes: Uint8Array): boolean {
  const text = Buffer.from(bytes).toString();
  const encoding = /^[^>]*encoding\s*=\s*["']([^"']*)/.exec(text)?.[1] ?? "utf-8";
  if (!isUtf8(bytes) || text.includes("\0") || !/^utf-8$/i.test(encoding) || ACTIVE.test(text)) {
    return false;
  }

  return [...text.matchAll(/<([^\s/<>!?]+)/g)].every(([, name]) =>
    DRAWING_ELEMENTS.has(name ?? ""),
  );
}
