import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { Token } from "../../../syntax/tokens.js";
import { ACG_KINDS } from "../kinds.js";
import type { Section } from "../syntax.js";
import { compose, interpretationLabel, type Lexicon } from "../translate/lexicon.js";
import type { FileState } from "./file-state.js";
import type { Signature } from "./signature.js";

function nameOf({ declaration }: Signature): string {
  return declaration?.name ?? "";
}

/** `lexicon NAME = B << A` applies `A`, then `B`. */
export function readComposition(state: FileState, section: Section): void {
  const { header } = section;
  const parts = header.composed.map((token) => {
    const named = state.sectionNamed(token, ACG_KINDS.lexicon);
    return { token, lexicon: named && state.unit.lexicons.get(named) };
  });

  const { lexicon } = parts.reduceRight((inner, { token, lexicon: outer }) => ({
    token,
    lexicon: outer && inner.lexicon && composeAt(state, token, outer, inner.lexicon),
  }));

  const declaration = state.declareLexicon(section);
  if (declaration !== undefined && lexicon !== undefined && !header.isBroken) {
    describe(state, declaration, lexicon);
  }

  state.addHeader(header);
}

function composeAt(
  state: FileState,
  token: Token,
  outer: Lexicon,
  inner: Lexicon,
): Lexicon | undefined {
  if (outer.abstract !== inner.object) {
    const name = quote(state.tokens.text(token));
    const [wanted, found] = [outer.abstract, inner.object].map((each) => quote(nameOf(each)));
    const message = `${name} interprets ${wanted}, but what stands on its right yields ${found}`;
    state.error("signature-mismatch", message, token);
    return undefined;
  }

  const composed = compose(state.unit.types, outer, inner);
  if (composed.depth > LIMITS.includeDepth) {
    const message = `compositions are nested more than ${LIMITS.includeDepth} levels deep, which is the limit`;
    state.error("limit", message, token);
    return undefined;
  }

  return composed;
}

function describe(state: FileState, declaration: Declaration, lexicon: Lexicon): void {
  const label = interpretationLabel(declaration);

  declaration.signatureText = `(${nameOf(lexicon.abstract)}) : ${nameOf(lexicon.object)}`;
  state.addLexicon(declaration, lexicon);
  for (const subject of lexicon.abstract.primitives()) {
    state.addFact(subject, { label, term: () => lexicon.imageOf(subject.canonical) });
  }
}
