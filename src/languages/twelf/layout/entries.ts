import type { Span, Token } from "../../../syntax/tokens.js";
import { CLOSERS, OPENERS } from "../../kit/layout/box-rules.js";
import type {
  Entry,
  Expression,
  FullMode,
  Naming,
  PropertyEntry,
  Telescope,
  TheoremEntry,
} from "../syntax/tree.js";
import { TermRules } from "./terms.js";

/** A line break after a name this short, as in `- :`, would win no room. */
const SHORT_NAME = 4;

/** Box rules for declarations and directives. */
export class EntryRules extends TermRules {
  /** An entry, and the directives that follow it on its line for as long as they fit. */
  line(entries: readonly Entry[], range: Span): void {
    this.boxes.structural(range);
    for (const entry of entries) {
      if (entry.first > range.first) {
        this.boxes.break(entry.first, 2, 0);
      }

      this.entry(entry);
    }
  }

  private entry(entry: Entry): void {
    const { boxes } = this;
    const { content, first, last } = entry;

    switch (content.kind) {
      case "constant":
        this.naming(content.naming, entry);
        break;

      case "solve":
        boxes.vertical(entry);
        this.spaced(content.namings, (naming) =>
          this.naming(naming, naming === content.namings.at(-1) ? { ...naming, last } : naming),
        );
        break;

      case "query":
        boxes.structural(entry, 2);
        boxes.space(content.goal.first);
        this.term(content.goal);
        break;

      case "block":
        this.heading(entry, content.name);
        if (content.telescopes.length === 0) {
          this.names({ first: content.name + 2, last: last - 1 });
        }
        content.telescopes.forEach((telescope) => this.telescope(telescope));
        break;

      case "theorem":
        this.theorem(content, entry);
        break;

      case "property":
        this.property(content, entry);
        break;

      default:
        boxes.filling(entry, 2);
        this.names({ first, last: last - 1 });
    }

    boxes.join(last);
  }

  /** `NAME : TYPE = BODY` breaks before `=` first, and then within the type and the body. */
  private naming({ name, type, body }: Naming, range: Span): void {
    const { boxes } = this;
    boxes.nonBreakingSpace(name + 1);

    if (type === undefined || body === undefined) {
      const term = type ?? body;
      return term && this.afterName(range, name, term);
    }

    boxes.allOrNothing(range);
    this.afterName({ first: range.first, last: type.last }, name, type);
    this.afterOperator(body, 2);
    boxes.space(body.first - 1, 2);
  }

  /**
   * A term starts on its name's line if it can. Its arrows lead lines of their own, indented once;
   * a line that only continues the first is indented twice, so that it stands apart from them.
   */
  private afterName(range: Span, name: Token, term: Expression): void {
    const { boxes, tokens } = this;
    const isShort =
      tokens.end(name) - tokens.start(range.first) <= SHORT_NAME && name === range.first;

    if (isShort) {
      boxes.nonBreakingSpace(term.first);
    } else {
      // On a line of its own, a first premise stands over those that `-> ` leads.
      boxes.space(term.first, term.kind === "arrows" && term.arrow === "->" ? 1 : 0);
    }

    if (term.kind === "arrows") {
      const [leading] = term.operands;
      if (term.arrow === "<-") {
        boxes.vertical(range, 2);
      } else {
        this.arrowBox(range, term, 2);
      }

      boxes.filling({ first: range.first, last: leading.last }, 2);
      this.term(leading);
      this.premises(term);
    } else if (term.kind === "binding") {
      boxes.allOrNothing(range, 2);
      boxes.filling({ first: range.first, last: term.body.first - 1 }, 2);
      this.binders(term.binders);
      boxes.space(term.body.first);
      this.underBinders(term.body);
    } else {
      boxes.filling(range, 2);
      this.term(term);
    }
  }

  private underBinders(body: Expression): void {
    if (body.kind === "arrows" && body.arrow === "<-") {
      this.boxes.vertical(body);
      this.term(body.operands[0]);
      this.premises(body);
    } else {
      this.term(body);
    }
  }

  /** `%block NAME :` or `%theorem NAME :`, then one part a line unless all fit on one. */
  private heading(entry: Entry, name: Token): void {
    this.boxes.allOrNothing(entry, 2);
    this.boxes.nonBreakingSpace(name + 1);
    this.boxes.space(name + 2);
  }

  private telescope(telescope: Telescope): void {
    const { boxes, tokens } = this;
    const { first, binders } = telescope;

    boxes.space(first);
    boxes.structural(telescope, tokens.text(first).length + 1);
    if (binders.length > 0) {
      boxes.nonBreakingSpace(first + 1);
      this.binders(binders);
    }
  }

  private theorem({ name, contexts, quantifiers }: TheoremEntry, entry: Entry): void {
    const { boxes } = this;
    const truth = entry.last - 1;

    this.heading(entry, name);
    quantifiers.forEach((quantifier) => this.telescope(quantifier));
    boxes.space(truth);

    const closer = (quantifiers[0]?.first ?? truth) - 1;
    if (closer === name + 1) {
      return;
    }

    const opener = name + 3;
    boxes.nonBreakingSpace(opener);
    boxes.allOrNothing({ first: opener, last: closer }, 2);
    for (const telescopes of contexts) {
      const first = telescopes[0]?.first ?? opener;
      boxes.allOrNothing({ first, last: telescopes.at(-1)?.last ?? first }, 2);
      telescopes.forEach((telescope) => this.telescope(telescope));
      boxes.space(first - 1);
      boxes.nonBreakingSpace(first);
    }

    boxes.nonBreakingSpace(opener);
    boxes.join(opener + 1);
    boxes.join(closer);
  }

  /** The call patterns of a mutual group stand one a line, unless all fit on one. */
  private property({ families, fullModes }: PropertyEntry, entry: Entry): void {
    const { boxes, tokens } = this;
    const patterns = families.filter((family) => tokens.kinds[family - 1] === "(");
    const [leading] = patterns;

    if (leading !== undefined && patterns.length > 1 && fullModes.length === 0) {
      boxes.allOrNothing(entry, 2);
      boxes.structural({ first: entry.first, last: leading - 2 }, 2);
    } else {
      boxes.structural(entry, 2);
    }

    let first = entry.first;
    for (const mode of fullModes) {
      this.names({ first, last: mode.first - 1 });
      this.fullMode(mode);
      first = mode.last;
    }

    this.names({ first, last: entry.last - 1 });
    boxes.nonBreakingSpace(entry.start + 1);
    if (leading === entry.start + 2 && patterns.length > 1) {
      boxes.space(leading - 1);
    }
  }

  private fullMode({ binders, body }: FullMode): void {
    for (const binder of binders) {
      this.boxes.space(binder.first - 1);
      this.boxes.join(binder.first);
      this.binders([binder]);
    }

    this.boxes.space(body.first);
    this.term(body);
  }

  /** Names in brackets, with no terms among them. Each pair of brackets fills its lines. */
  private names(span: Span): void {
    const { kinds } = this.tokens;
    const openers: Token[] = [];
    this.words(span, (token) => this.isInsideBracket(token));

    for (let token = span.first; token <= span.last; token++) {
      if (OPENERS.has(kinds[token])) {
        openers.push(token);
      } else if (CLOSERS.has(kinds[token])) {
        this.boxes.filling({ first: openers.pop() ?? token, last: token }, 1);
      }
    }
  }
}
