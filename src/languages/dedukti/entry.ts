import type { LanguageEntry } from "../../model/language.js";

export const DEDUKTI: LanguageEntry = {
  name: "dedukti",
  label: "Dedukti",
  extensions: [".dk"],
  gapKinds: [],
  load: () => Promise.reject(new Error("Dedukti has no front end yet")),
};
