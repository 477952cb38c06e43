import type { LanguageEntry } from "../model/language.js";
import { ACG } from "./acg/entry.js";
import { BELUGA } from "./beluga/entry.js";
import { DEDUKTI } from "./dedukti/entry.js";
import { LAMBDAPI } from "./lambdapi/entry.js";
import { TPTP } from "./tptp/entry.js";
import { TWELF } from "./twelf/entry.js";

export const LANGUAGES: readonly LanguageEntry[] = [BELUGA, TWELF, LAMBDAPI, DEDUKTI, ACG, TPTP];
