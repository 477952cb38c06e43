import type { Settings } from "../../../src/model/project.js";
import { readFiles, pageOf } from "../../support/render.js";

const PRELUDE = `
  LF nat : type = | z : nat | s : nat -> nat;
  LF tm : type = | app : tm -> tm -> tm | lam : (tm -> tm) -> tm;
  LF eq : tm -> tm -> type = | refl : eq M M;
  schema ctx = tm;
`;

/** Reads a source as `test.bel`, after a file that declares `nat`, `tm`, `eq` and `ctx`. */
export async function afterPrelude(text: string, settings: Partial<Settings> = {}) {
  const files = { "all.cfg": "prelude.bel\ntest.bel\n", "prelude.bel": PRELUDE, "test.bel": text };
  return pageOf(await readFiles(files, settings), "test.bel");
}
