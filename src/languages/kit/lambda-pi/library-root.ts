import { resolve } from "node:path";

/** Where `lambdapi install` and opam put packages: see the chapter on modules in Lambdapi's manual. */
export function libraryRoot(): string {
  const { LAMBDAPI_LIB_ROOT, OPAM_SWITCH_PREFIX } = process.env;
  return resolve(LAMBDAPI_LIB_ROOT || OPAM_SWITCH_PREFIX || "/usr/local", "lib/lambdapi/lib_root");
}
