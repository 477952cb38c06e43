import { describe, expect, it } from "vitest";
import { readLinkedSites } from "../../src/project/linked-sites.js";
import { FatalError } from "../../src/syntax/diagnostic.js";
import { FOLDER, memoryFiles } from "../support/memory.js";

const EMPTY = { version: 1, files: [], declarations: [] };
const RECORD = {
  name: "x",
  qualifiedName: "a.x",
  kind: "k",
  source: "a.lp",
  line: 1,
  url: "a.html#x",
  signature: "",
};

function read(link: string, index: unknown = EMPTY) {
  const text = typeof index === "string" ? index : JSON.stringify(index);
  return readLinkedSites([link], FOLDER, memoryFiles({ "a=b.json": text, "folder/file": "" }));
}

describe("`--link URL=index.json`", () => {
  it.each([
    ["https://example.org/lib", "https://example.org/lib/"],
    ["/lib/", "/lib/"],
    ["../lib", "../lib/"],
  ])("takes the URL %s", (given, url) => {
    expect(read(`${given}=a=b.json`)).toEqual([{ url, index: EMPTY }]);
  });

  it("accepts a byte-order mark, and fields that a later release adds", () => {
    const index = { ...EMPTY, later: 1, declarations: [{ ...RECORD, later: 1 }] };
    expect(read("/=a=b.json", `\ufeff${JSON.stringify(index)}`)[0]?.index.declarations).toEqual([
      RECORD,
    ]);
  });

  it.each([
    ["index.json", "a link is written `URL=index.json`"],
    ["/lib=", "a link is written `URL=index.json`"],
    ["javascript:alert(1)//=a=b.json", "a site's URL is an http or https URL or a path"],
    [" javascript:alert(1)//=a=b.json", "a site's URL is an http or https URL or a path"],
    ["/lib#top=a=b.json", "a site's URL is an http or https URL or a path"],
    ["/lib=https://example.org/index.json", "sigdoc fetches nothing"],
    ["/lib=gone.json", "cannot read the linked index `gone.json`: no such file"],
    ["/lib=folder", "it is not a regular file"],
  ])("refuses %s", (link, message) => {
    expect(() => read(link)).toThrow(FatalError);
    expect(() => read(link)).toThrow(message);
  });

  it.each([
    ["{", "it is not JSON"],
    [[], "it must be an object"],
    [{ ...EMPTY, version: 2 }, "`version` must be 1"],
    [{ version: 1, files: [] }, "`declarations` must be a list"],
    [
      { ...EMPTY, declarations: [{ ...RECORD, name: 3 }] },
      "`declarations[0].name` must be a string",
    ],
    [
      { ...EMPTY, declarations: [{ ...RECORD, url: "/example.org" }] },
      "must be relative to the site",
    ],
    [
      { ...EMPTY, declarations: [{ ...RECORD, notation: { fixity: "prefix" } }] },
      "`declarations[0].notation.precedence` must be a number",
    ],
  ])("says what is wrong with the index %j", (index, message) => {
    expect(() => read("/=a=b.json", index)).toThrow(message);
  });
});
