import { describe, expect, it } from "vitest";
import { decode } from "../../src/project/decode.js";
import { buildFiles } from "../support/render.js";

const CLEAN = {
  "all.cfg": "% Liste\nnat.bel\n",
  "nat.bel":
    "%{{\n# Café\n\nSee [[nat]].\n}}%\n% Zéro\nLF nat : type =\n| z : nat\n| s : nat -> nat;\n",
  "README.md": "# Début\n\nSee [[z]].\n",
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 and no mark": utf16,
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  tabs: (text) => text.replaceAll(" : ", "\t:\t"),
  "no final newline": (text) => text.trimEnd(),
  "non-breaking spaces": (text) => text.replaceAll(" ", "\u00a0"),
};

async function pagesOf(files) {
  const { paths, text } = await buildFiles(files);
  return paths.filter((path) => /\.(html|json)$/.test(path)).map((path) => [path, text(path)]);
}

describe("files as people save them", () => {
  it.each(Object.entries(SAVED))("gives the same site with %s", async (_, save) => {
    const saved = Object.fromEntries(
      Object.entries(CLEAN).map(([path, text]) => [path, save(text)]),
    );
    expect(await pagesOf(saved)).toEqual(await pagesOf(CLEAN));
  });

  it("reads Windows-1252, and says where that is a guess", async () => {
    const bytes = Buffer.from("a : type.\n% \x93x\x94 \x80\n", "latin1");
    expect(decode(bytes)).toMatchObject({ text: "a : type.\n% “x” €\n" });

    const { messages } = await buildFiles({ "a.bel": bytes });
    expect(messages).toEqual([
      expect.stringMatching(/^a.bel:2:3: warning: this file is not UTF-8.*`“`/),
    ]);
  });

  it("names UTF-32, and UTF-16 that is cut short", () => {
    expect(decode(Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0))).toEqual({
      refusal: expect.stringContaining("UTF-32"),
    });
    expect(decode(utf16("\ufeffab").subarray(0, 5))).toEqual({
      refusal: expect.stringContaining("UTF-16"),
    });
  });
});
