import type { Declaration } from "../../model/declaration.js";
import type { Block, Reading } from "../../model/reading.js";
import type { Comment } from "../../syntax/tokens.js";
import { escapeHtml } from "../escape.js";
import type { PageLinks } from "../markup.js";
import { LETTERS } from "./letters.js";

/** A digit, a sign, a capital or a dot within. Words too have hyphens and apostrophes. */
const UNLIKE_A_WORD = new RegExp(
  `[^${LETTERS}\\s'’.,;()-]|[a-z][A-Z]|[${LETTERS}]{2}\\.[${LETTERS}]{2}`,
);
/** With fewer letters it may be a variable of the prose, such as `e1` or `t_i`. */
const THREE_LETTERS = new RegExp(`^(?:[^${LETTERS}]*[${LETTERS}]){3}`);
/** Anything quoted as code, or three characters or more that are not just small letters. */
const CANDIDATE = /`[^\s`]+`|(?<![^\s`()[\]{},;"“”])(?![a-z]+\s)[^\s`()[\]{},;"“”]{3,}/g;
const LONGEST_NAME = 200;

function withoutPunctuation(word: string): string {
  return word.replace(/[.:!?]{1,3}$/, "");
}

/** Links the names in a file's comments, where there is no doubt of what they mean. */
export class CommentNames {
  private declared: Map<string, Declaration[]> | undefined;
  private readonly variables = new Map<Block, Set<string>>();

  constructor(
    private readonly reading: Reading,
    private readonly links: PageLinks,
  ) {}

  /** Some text of a comment, as HTML. */
  html(text: string, comment: Comment): string {
    if (!UNLIKE_A_WORD.test(text)) {
      return escapeHtml(text);
    }

    let html = "";
    let copied = 0;
    for (let found = CANDIDATE.exec(text); found !== null; found = CANDIDATE.exec(text)) {
      const word = found[0];
      const isQuoted = word.startsWith("`");
      const name = isQuoted ? word.slice(1, -1) : withoutPunctuation(word);
      const isName =
        name.length <= LONGEST_NAME &&
        (isQuoted || (UNLIKE_A_WORD.test(name) && THREE_LETTERS.test(name)));
      const declaration = isName ? this.meaningOf(name, comment) : undefined;

      if (declaration !== undefined) {
        const start = found.index + Number(isQuoted);
        html += escapeHtml(text.slice(copied, start)) + this.links.link(declaration, name);
        copied = start + name.length;
      }
    }

    return html + escapeHtml(text.slice(copied));
  }

  /** A comment may speak of what is above it or below it, so both must agree. */
  private meaningOf(name: string, { before }: Comment): Declaration | undefined {
    const { reading } = this;
    const above = reading.blockAt(before - 1);
    const below = reading.blockAt(before);
    const fromAbove = (before === 0 ? reading.openingScope : above?.scope)?.resolve(name);
    const fromBelow = below?.scope.resolve(name);
    const inFile = this.declarationsNamed(name);
    const meaning = fromAbove ?? fromBelow ?? inFile[0];
    if (meaning === undefined || meaning.isAnonymous) {
      return undefined;
    }

    const isInDoubt = [fromBelow ?? meaning, ...inFile].some((other) => other !== meaning);
    // What another module of the file keeps to itself is not known here by its plain name.
    const isInReach =
      meaning.parent === undefined ||
      meaning.parent === below?.declarations[0]?.parent?.canonical ||
      (fromAbove ?? fromBelow) !== undefined;
    const isVariable = [above, below].some((block) => block && this.variablesOf(block).has(name));
    return isInReach && !isInDoubt && !isVariable ? meaning : undefined;
  }

  private declarationsNamed(name: string): readonly Declaration[] {
    if (this.declared === undefined) {
      this.declared = new Map();
      for (const { canonical } of this.reading.declarations) {
        // Two are enough to show that a name is in doubt.
        const [earlier] = this.declared.get(canonical.name) ?? [];
        this.declared.set(canonical.name, earlier ? [earlier, canonical] : [canonical]);
      }
    }

    return this.declared.get(name) ?? [];
  }

  private variablesOf(block: Block): ReadonlySet<string> {
    const { reading } = this;
    let names = this.variables.get(block);
    if (names === undefined) {
      names = new Set();
      for (let token = block.first; token <= block.last; token++) {
        if (reading.binderOf(token) === token) {
          names.add(reading.tokens.text(token));
        }
      }

      this.variables.set(block, names);
    }

    return names;
  }
}
