import type { LanguageEntry } from "../../model/language.js";
import { DEDUKTI_GAPS } from "./kinds.js";

export const DEDUKTI: LanguageEntry = {
  name: "dedukti",
  label: "Dedukti",
  extensions: [".dk"],
  companionFiles: ["lambdapi.pkg"],
  gapKinds: DEDUKTI_GAPS,
  termSyntax: {
    arrow: "->",
    lambda: { open: "", colon: " : ", close: " => " },
    pi: { open: "", colon: " : ", close: " -> " },
    bracketsDomains: true,
  },
  load: async () => (await import("./front-end.js")).createFrontEnd,
  querySyntax: {
    synonyms: { "=>": "⇒" },
    quotedNames: [{ open: "{|", close: "|}" }],
    namedArrows: [
      { arrow: "→", kind: "pi" },
      { arrow: "⇒", kind: "lambda" },
    ],
  },
};
