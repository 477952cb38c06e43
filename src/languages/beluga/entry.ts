import type { LanguageEntry } from "../../model/language.js";
import { GAP_KINDS } from "./kinds.js";

export const BELUGA: LanguageEntry = {
  name: "beluga",
  label: "Beluga",
  extensions: [".bel"],
  claimsLists: "extension",
  gapKinds: Object.values(GAP_KINDS),
  termSyntax: {
    arrow: "→",
    lambda: { open: "\\", close: ". " },
    pi: { open: "{", colon: ":", close: "} " },
    contextualPi: { open: "{", colon: " : ", close: "} " },
  },
  load: async () => (await import("./front-end.js")).createFrontEnd,
  querySyntax: {
    synonyms: { "\\": "λ", "|-": "⊢" },
    tightMarks: ["\\", "|-", "⊢"],
    bracketedBinders: [
      { open: "{", close: "}", kind: "pi" },
      { open: "(", close: ")", kind: "pi", mode: "implicit" },
    ],
    boxes: [{ open: "[", close: "]", turnstile: "⊢" }],
    substitutions: [{ open: "[", close: "]" }],
  },
};
