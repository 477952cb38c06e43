import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { DeclarationRecord } from "../../../model/linked-site.js";
import { quote } from "../../../syntax/diagnostic.js";
import { ADMIT, AXIOM } from "./kinds.js";

const AS_TOLD = "its site says so";

/**
 * Gives a symbol of a linked site what its record says that it rests on. Its axioms are followed by
 * name, so that this project's `logic` decides which of them are gaps, as it would with the sources.
 */
export function takeStatus(
  symbol: Declaration,
  record: DeclarationRecord,
  find: (qualifiedName: string) => Declaration | undefined,
): void {
  const { status, gaps = [], assumes = [] } = record;
  const { place } = symbol;
  const found = assumes.flatMap((name) => find(name) ?? []);
  found.forEach((assumed) => symbol.addUnnamedUse(assumed));

  if (gaps.includes(ADMIT.name)) {
    symbol.gaps.push({ kind: ADMIT, place, note: AS_TOLD });
  }

  const hidesAxiom = record.hasUnlistedAxiom === true || found.length < assumes.length;
  const isAxiomTold = hidesAxiom && gaps.includes(AXIOM.name);
  if (isAxiomTold) {
    symbol.gaps.push({ kind: AXIOM, place, note: AS_TOLD });
  }

  const other = gaps.find((name) => name !== ADMIT.name && name !== AXIOM.name);
  if (status === undefined) {
    symbol.gaps.push(doubt("its site does not tell its status; build that site again", place));
  } else if (other !== undefined) {
    symbol.gaps.push(doubt(`its site tells of a gap of the kind ${quote(other)}`, place));
  } else if (status === "unknown" || record.reasons !== undefined) {
    symbol.gaps.push(doubt("its site could not follow all that it rests on", place));
  } else if (status === "gaps" && gaps.length === 0) {
    symbol.gaps.push(doubt("its site tells of gaps, but not of their kind", place));
  } else if (!isAxiomTold && (hidesAxiom || record.assumesMore)) {
    symbol.gaps.push(doubt("the linked sites do not list all that it assumes", place));
  }
}
