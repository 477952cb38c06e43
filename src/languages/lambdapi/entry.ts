import type { LanguageEntry } from "../../model/language.js";
import { libraryRoot } from "../kit/lambda-pi/library-root.js";
import { LAMBDAPI_GAPS } from "./kinds.js";
import { recognises } from "./lexer/recognise.js";

export const LAMBDAPI: LanguageEntry = {
  name: "lambdapi",
  label: "Lambdapi",
  extensions: [".lp"],
  companionFiles: ["lambdapi.pkg"],
  installedLibraries: libraryRoot,
  recognises,
  gapKinds: LAMBDAPI_GAPS,
  termSyntax: {
    arrow: "→",
    lambda: { open: "λ ", colon: " : ", close: ", " },
    pi: { open: "Π ", colon: " : ", close: ", " },
    implicitPi: { open: "Π [", colon: " : ", close: "], " },
    quantifier: { open: "`$ ", colon: " : ", close: ", " },
  },
  load: async () => (await import("./front-end.js")).createFrontEnd,
  querySyntax: {
    tightMarks: ["`"],
    silentMarks: ["`", "@"],
    quotedNames: [
      { open: "{|", close: "|}" },
      { open: '"', close: '"' },
    ],
  },
};
