import type { LanguageEntry } from "../../model/language.js";

export const BELUGA: LanguageEntry = {
  name: "beluga",
  label: "Beluga",
  extensions: [".bel"],
  claimsLists: "extension",
  gapKinds: [],
  load: () => Promise.reject(new Error("Beluga has no front end yet")),
};
