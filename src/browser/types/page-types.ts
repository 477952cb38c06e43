import { NO_PHRASE, type PageTypes, type SituationRow } from "../../site/data.js";
import { TYPES_MARK, typesPath } from "../../site/paths.js";
import type { SiteRoot } from "../page/site-root.js";
import { PageCode, type Stretch } from "./page-code.js";
import { entriesOf, type Entry, phraseHtml } from "./phrases.js";

const SITUATION_CLASS = "situation";

export const VARIABLE = "pre.source [data-v]";
export const SITUATION = `pre.source .${SITUATION_CLASS}`;

interface Situation {
  readonly hypotheses: readonly Entry[];
  readonly learnt: readonly Entry[];
  /** As HTML. It is empty where it is not known. */
  readonly goal: string;
}

function writtenTypes(numbers: readonly number[]): Map<number, Stretch> {
  const types = new Map<number, Stretch>();
  let [binder, start] = [0, 0];

  for (let at = 0; at < numbers.length; at += 3) {
    binder += numbers[at] ?? 0;
    start += numbers[at + 1] ?? 0;
    types.set(binder, { start, length: numbers[at + 2] ?? 0 });
  }

  return types;
}

/** The types of the open page, by its elements. */
class KnownTypes {
  private readonly variables: ReadonlyMap<number, readonly number[]>;
  private readonly written: ReadonlyMap<number, Stretch>;
  private readonly situations: ReadonlyMap<Element, { readonly row: SituationRow }>;

  constructor(
    private readonly data: PageTypes,
    private readonly code: PageCode,
  ) {
    this.variables = new Map(data.variables.map(([binder, ...types]) => [binder, types]));
    this.written = writtenTypes(data.written);
    this.situations = code.elementsOf(
      data.situations.map((row) => ({ start: row[0], length: row[1], row })),
    );

    for (const token of this.situations.keys()) {
      token.classList.add(SITUATION_CLASS);
    }
  }

  knows(token: HTMLElement): boolean {
    return this.situations.has(token) || this.typeOf(token) !== undefined;
  }

  /** As HTML. */
  typeOf(variable: HTMLElement): string | undefined {
    const name = variable.dataset.v ?? "";
    const binder = parseInt(name, 36);
    const written = this.written.get(binder);
    if (written !== undefined) {
      return this.code.html(written);
    }

    const types = this.variables.get(binder) ?? [];
    const occurrences = types.length > 1 ? document.querySelectorAll(`[data-v="${name}"]`) : [];
    const type = types[[...occurrences].indexOf(variable)] ?? types.at(-1) ?? NO_PHRASE;
    return type === NO_PHRASE ? undefined : phraseHtml(this.data.phrases, type);
  }

  situationAt(token: Element): Situation | undefined {
    const { phrases } = this.data;
    const { row } = this.situations.get(token) ?? {};
    if (row === undefined) {
      return undefined;
    }

    const [, , hypotheses, learnt, goal] = row;
    return {
      hypotheses: entriesOf(phrases, hypotheses),
      learnt: entriesOf(phrases, learnt),
      goal: phraseHtml(phrases, goal),
    };
  }
}

/** Loads the open page's types at its first call. */
export type LazyTypes = () => Promise<KnownTypes | undefined>;

async function load(root: SiteRoot, page: string): Promise<KnownTypes | undefined> {
  const { types } = await root.data(typesPath(page));
  const code = new PageCode();

  // A cache may hold the page of one build and the script of another.
  return types?.codeLength === code.length ? new KnownTypes(types, code) : undefined;
}

/** Undefined for a page that has no types. */
export function lazyTypes(root: SiteRoot): LazyTypes | undefined {
  const page = root.pathOf(location.href);
  let loading: Promise<KnownTypes | undefined> | undefined;

  return page === undefined || document.getElementById(TYPES_MARK) === null
    ? undefined
    : () => (loading ??= load(root, page));
}
