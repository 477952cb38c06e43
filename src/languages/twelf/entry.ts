import { type GapKind, RANKS } from "../../model/gap.js";
import type { LanguageEntry } from "../../model/language.js";
import { recognises } from "./lexer/recognise.js";

export const TWELF_GAPS = {
  trustme: { name: "trustme", label: "a check skipped with %trustme", rank: RANKS.trusted },
  assert: { name: "assert", label: "a theorem assumed with %assert", rank: RANKS.trusted },
  thaw: { name: "thaw", label: "a family reopened with %thaw", rank: RANKS.trusted },
  unproved: { name: "unproved", label: "a theorem that nothing proves", rank: RANKS.unfinished },
} as const satisfies Record<string, GapKind>;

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
  load: async () => (await import("./front-end.js")).twelfFrontEnd,
};
