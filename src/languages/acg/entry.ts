import type { LanguageEntry } from "../../model/language.js";

export const ACG: LanguageEntry = {
  name: "acg",
  label: "ACG",
  extensions: [".acg"],
  gapKinds: [],
  load: () => Promise.reject(new Error("ACG has no front end yet")),
};
