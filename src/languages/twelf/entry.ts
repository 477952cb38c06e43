import type { LanguageEntry } from "../../model/language.js";
import { TWELF_GAPS } from "./kinds.js";
import { recognises } from "./lexer/recognise.js";

export const TWELF: LanguageEntry = {
  name: "twelf",
  label: "Twelf",
  extensions: [".elf", ".thm", ".quy"],
  claimsLists: "default",
  recognises,
  outsideLink: (url) => (url.startsWith("/wiki/") ? `https://twelf.org${url}` : undefined),
  termSyntax: {
    arrow: "->",
    lambda: { open: "[", colon: ":", close: "] " },
    pi: { open: "{", colon: ":", close: "} " },
  },
  gapKinds: Object.values(TWELF_GAPS),
  load: async () => (await import("./front-end.js")).createFrontEnd,
  querySyntax: {
    bracketedBinders: [
      { open: "{", close: "}", kind: "pi" },
      { open: "[", close: "]", kind: "lambda" },
    ],
  },
};
