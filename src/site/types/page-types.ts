import { printShown } from "../../analysis/types.js";
import { PageLinks } from "../../html/markup.js";
import { namingIn } from "../../html/term.js";
import type { Reading } from "../../model/reading.js";
import type { Named, Shown, Situation, TypedPart } from "../../model/typing.js";
import type { Token } from "../../syntax/tokens.js";
import { type Term } from "../../terms/term.js";
import { NO_PHRASE, type PageTypes, type SituationRow } from "../data.js";
import { PATHS } from "../paths.js";
import { Phrases } from "./phrases.js";
import { ShownCode } from "./shown-code.js";

/** How many ways of naming one term's variables are remembered. */
const MOST_NAMINGS = 32;

interface Printed {
  readonly names: readonly string[];
  readonly phrase: number;
}

class Gatherer {
  private readonly code: ShownCode;
  private readonly phrases = new Phrases(new PageLinks(PATHS.front));
  /** The phrase of the type at each token. */
  private readonly types = new Map<Token, number>();
  private readonly situations: SituationRow[] = [];
  private readonly implicit: [string, number][] = [];
  /** For the part at hand only, so that its terms can be let go. */
  private readonly printed = new Map<Term, Printed[]>();
  private readonly pairs = new Map<Shown, { name: string; phrase: number }>();

  constructor(private readonly reading: Reading) {
    this.code = new ShownCode(reading);
  }

  gather(): PageTypes {
    for (const part of this.reading.typedParts) {
      this.addPart(part);
    }

    return {
      codeLength: this.code.length,
      variables: [...this.reconstructed(), ...this.inferred()],
      written: this.written(),
      situations: this.situations.sort(([one], [other]) => one - other),
      implicit: this.implicit,
      phrases: this.phrases.all,
    };
  }

  private addPart({ declaration, reconstruct }: TypedPart): void {
    const { variables, situations, implicit } = reconstruct();
    for (const [token, shown] of variables) {
      this.types.set(token, this.term(shown, token));
    }

    for (const situation of situations) {
      this.addSituation(situation);
    }

    if (declaration !== undefined && implicit.length > 0) {
      this.implicit.push([declaration.anchor, this.list(implicit, declaration.token)]);
    }

    this.printed.clear();
    this.pairs.clear();
  }

  private addSituation({ token, hypotheses, learnt, goal }: Situation): void {
    const length = this.code.lengthOf({ first: token, last: token });
    if (length > 0 && (goal !== undefined || hypotheses.length + learnt.length > 0)) {
      this.situations.push([
        this.code.start(token),
        length,
        this.list(hypotheses, token),
        this.list(learnt, token),
        goal === undefined ? NO_PHRASE : this.term(goal, token),
      ]);
    }
  }

  private term(shown: Shown, at: Token): number {
    const { reading } = this;
    const { term, names } = shown;
    const earlier = this.printed.get(term) ?? [];
    const same = earlier.find(
      (each) =>
        each.names.length === names.length &&
        each.names.every((name, place) => name === names[place]),
    );
    if (same !== undefined) {
      return same.phrase;
    }

    const scope = reading.scopeAt(at);
    const phrase = this.phrases.term(printShown(shown, reading, scope && namingIn(scope)));
    this.printed.set(term, [{ names, phrase }, ...earlier.slice(0, MOST_NAMINGS)]);
    return phrase;
  }

  private list(entries: readonly Named[], at: Token): number {
    return this.phrases.row(entries.map((entry) => this.pair(entry, at)));
  }

  private pair({ name, shown }: Named, at: Token): number {
    const { phrases } = this;
    const known = this.pairs.get(shown);
    if (known?.name === name) {
      return known.phrase;
    }

    const phrase = phrases.row([
      phrases.piece({ kind: "variable", text: name }),
      this.term(shown, at),
    ]);
    this.pairs.set(shown, { name, phrase });
    return phrase;
  }

  private reconstructed(): PageTypes["variables"] {
    const byBinder = new Map<Token, number[]>();

    for (const { first, last } of this.types.size === 0 ? [] : this.code.spans) {
      for (let token = first; token <= last; token++) {
        const binder = this.reading.binderOf(token);
        if (binder !== undefined) {
          const types = byBinder.get(binder) ?? [];
          types.push(this.types.get(token) ?? NO_PHRASE);
          byBinder.set(binder, types);
        }
      }
    }

    return Array.from(byBinder)
      .filter(([, types]) => types.some((type) => type !== NO_PHRASE))
      .map(([binder, types]) => {
        const lastChange = types.findLastIndex((type, at) => type !== types[at - 1]);
        return [binder, ...types.slice(0, lastChange + 1)];
      });
  }

  private inferred(): PageTypes["variables"] {
    const { reading, phrases } = this;
    return [...reading.binderTypes.bindersByType()].flatMap(([term, binders]) => {
      const type = phrases.term(printShown({ term, names: [] }, reading));
      return binders.map((binder): [Token, number] => [binder, type]);
    });
  }

  private written(): number[] {
    const { code } = this;
    const numbers: number[] = [];
    let [lastBinder, lastStart] = [0, 0];

    this.reading.binderTypes.forEachWritten((binder, type) => {
      const [start, length] = [code.start(type.first), code.lengthOf(type)];
      if (length > 0) {
        numbers.push(binder - lastBinder, start - lastStart, length);
        [lastBinder, lastStart] = [binder, start];
      }
    });

    return numbers;
  }
}

/** All the types that a source page can show. Each of its parts is reconstructed once. */
export function pageTypes(reading: Reading): PageTypes {
  return new Gatherer(reading).gather();
}
