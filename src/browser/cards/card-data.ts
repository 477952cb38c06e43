import type { Card, DefinitionEntry } from "../../site/data.js";
import { cardsPath, PATHS } from "../../site/paths.js";
import { decoded, type SiteRoot } from "../page/site-root.js";

export interface LoadedCard {
  readonly card: Card;
  readonly definition: DefinitionEntry | undefined;
  /** The absolute URL from which its links start. */
  readonly base: string;
}

function loaded(card: Card | undefined, base: string): LoadedCard | undefined {
  const [, , , , , , details] = card ?? [];
  return card && { card, definition: details?.definition, base };
}

/** The card of the declaration at an absolute URL. Only its own page's cards are loaded for it. */
export async function cardAt(
  root: SiteRoot,
  url: string,
  isExternal: boolean,
): Promise<LoadedCard | undefined> {
  if (isExternal) {
    const { cards } = await root.data(PATHS.externalCards);
    return loaded(cards?.find(([key]) => new URL(key, root.url).href === url)?.[1], root.url);
  }

  const page = root.pathOf(url);
  const anchor = decoded(new URL(url).hash.slice(1));
  const { cards } = page === undefined ? { cards: [] } : await root.data(cardsPath(page));
  return loaded(cards?.find(([key]) => key === anchor)?.[1], url);
}
