import { expect, it } from "vitest";
import { relativeUrl } from "../../src/html/url.js";

it.each([
  ["a/b.html", "a/c.html", "x", "c.html#x"],
  ["a/b/c.html", "a/d/e.html", undefined, "../d/e.html"],
  ["a.html", "a.html", "x/y'&", "#x%2Fy'%26"],
  ["a.html", "a.html", undefined, "a.html"],
  ["a.html", "50% #1?/é.html", "≼", "50%25%20%231%3F/%C3%A9.html#%E2%89%BC"],
  ["a.html", "javascript:alert(1).html", undefined, "javascript%3Aalert(1).html"],
])("leads from %s to %s", (from, path, anchor, expected) => {
  expect(relativeUrl(from, path, anchor)).toBe(expected);
});
