import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../src/languages/registry.js";
import { decode } from "../../src/project/decode.js";
import { fixtureFiles } from "../support/fixtures.js";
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

  describe.each(LANGUAGES.map(({ name }) => name))("in %s", (language) => {
    const clean = fixtureFiles(language);
    const forms = ["a byte-order mark", "CRLF", "CR", "UTF-16BE", "non-breaking spaces"];

    it("gives the same site, whichever way each file is saved", async () => {
      const expected = await pagesOf(clean);
      for (const turn of forms.keys()) {
        const saved = Object.entries(clean).map(([path, text], index) => [
          path,
          SAVED[forms[(index + turn) % forms.length]](text),
        ]);
        expect(await pagesOf(Object.fromEntries(saved))).toEqual(expected);
      }
    });
  });

  it("reads Windows-1252, and says where that is a guess", async () => {
    const bytes = Buffer.from("a : type.\n% \x93x\x94 \x80\n", "latin1");
    expect(decode(bytes)).toMatchObject({ text: "a : type.\n% “x” €\n" });

    const { messages } = await buildFiles({ "a.bel": bytes });
    expect(messages).toEqual([
      expect.stringMatching(/^a.bel:2:3: warning: this file is not UTF-8.*`“`/),
    ]);
  });

  it("keeps the UTF-8 around a stray byte, and points at that byte", async () => {
    const bytes = Buffer.concat([Buffer.from("𝔸 : type.\r\nc : 𝔸 → 𝔸. % caf"), Buffer.of(0xe9)]);
    expect(decode(bytes)).toMatchObject({ text: "𝔸 : type.\nc : 𝔸 → 𝔸. % café" });
    expect((await buildFiles({ "a.bel": bytes })).messages).toEqual([
      expect.stringMatching(/^a.bel:2:17: warning: this file is not UTF-8 here.*`é`/),
    ]);
  });

  it("names the line of a NUL byte in text", () => {
    expect(decode(Buffer.from("a : type.\r\nb : type.\0\r\n"))).toEqual({
      refusal: expect.stringContaining("line 2 holds a NUL byte"),
    });
  });

  it.each([
    ["NAT.bel", "nat.bel"],
    ["caf\u00e9.bel", "cafe\u0301.bel"],
  ])("says why a list's %s is not the file %s", async (listed, name) => {
    const { messages } = await buildFiles({ "all.cfg": listed, [name]: "" });
    expect(messages).toEqual([expect.stringContaining(`\`${name}\` differs only in case, or in`)]);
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
