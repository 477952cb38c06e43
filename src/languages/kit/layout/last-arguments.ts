import { BOX, type Boxes } from "../../../layout/boxes.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { isWord, lineUp } from "./siblings.js";

/** An application with no operator in it. */
export interface Call<Node> {
  readonly head: Node;
  /** Its arguments. */
  readonly parts: readonly Node[];
}

/** What a chain of last arguments asks of a language's rules. */
export interface CallRules<Node extends Span> {
  readonly boxes: Boxes;
  readonly tokens: Tokens;
  callOf?(term: Node): Call<Node> | undefined;
  /** What stands in a term's parentheses, or under its λs. */
  insideOf?(term: Node): Node | undefined;
  /** Lays out those parentheses or λs alone. */
  around(term: Node): void;
  /** Lays out a head and its first `count` arguments, with a break before every one and no box. */
  callee(call: Call<Node>, count: number): void;
  term(term: Node): void;
}

/** A call whose last argument is the next call, perhaps in parentheses and under λs. */
interface Link<Node> {
  readonly call: Call<Node>;
  /** The parentheses and λs before `rest`. */
  readonly wrappers: readonly Node[];
  /** What may start the next line: the last argument, or the body of its λs. */
  readonly rest: Node;
  readonly next: Call<Node>;
}

/** In calls. A shorter chain goes down too few steps to need a column. */
const SHORTEST = { withHeadAgain: 3, ofSteps: 4, ofAny: 6 } as const;

/** In tokens. The arguments of a longer link would wrap, and the last should stand with them. */
const LONGEST_LINK = 14;

const INDENT = 2;

function linkOf<Node extends Span>(
  rules: CallRules<Node>,
  call: Call<Node>,
): Link<Node> | undefined {
  const argument = call.parts[call.parts.length - 1];
  if (argument === undefined) {
    return undefined;
  }

  const wrappers: Node[] = [];
  let rest = argument;
  let inner = argument;
  for (
    let inside = rules.insideOf?.(inner);
    inside !== undefined;
    inside = rules.insideOf?.(inner)
  ) {
    wrappers.push(inner);
    // Unlike parentheses, λs end where their body does.
    rest = inside.last === inner.last ? inside : rest;
    inner = inside;
  }

  const next = rules.callOf?.(inner);
  return next && { call, wrappers: wrappers.filter(({ first }) => first < rest.first), rest, next };
}

/** Most calls end in a name, and need no further look. */
function endsInCompound({ parts }: Call<Span>): boolean {
  const argument = parts[parts.length - 1];
  return argument !== undefined && argument.first < argument.last;
}

function nameOf({ source, starts, ends }: Tokens, { head }: Call<Span>): string {
  return source.text.slice(starts[head.first], ends[head.last]).replace(/\s+/g, "");
}

/** Whether a call has more than the one argument, and so is worth a line. */
function isStep({ parts }: Call<unknown>): boolean {
  return parts.length > 1;
}

/** The links from a call on, as far as each is short or has the head of the next. */
function linksFrom<Node extends Span>(rules: CallRules<Node>, call: Call<Node>): Link<Node>[] {
  const { tokens } = rules;
  const links: Link<Node>[] = [];

  for (let link = linkOf(rules, call); link !== undefined; link = linkOf(rules, link.next)) {
    const isShort = link.rest.first - link.call.head.first <= LONGEST_LINK;
    if (!isShort && nameOf(tokens, link.call) !== nameOf(tokens, link.next)) {
      break;
    }

    links.push(link);
  }

  return links;
}

/** Whether all arguments but the last are words, so that the last has no sibling to stand under. */
function isLight(tokens: Tokens, { parts }: Call<Span>): boolean {
  return parts.every((part, index) => index === parts.length - 1 || isWord(tokens, part));
}

/** A chain does not end in `f a (g b)` under a λ, as `(g b)` below `f a` would not look like its own. */
function isBodyWithArgument(links: readonly Link<Span>[], index: number): boolean {
  const link = links[index];
  return link?.wrappers.length === 0 && (links[index - 1]?.wrappers.length ?? 0) > 0;
}

/**
 * How many of the links make a chain. It goes as far as a head comes again, as light steps follow
 * one another, or as each light link ends in a λ. Very many links make one in any case.
 */
function lengthOfChain(tokens: Tokens, links: readonly Link<Span>[]): number {
  const heads = new Set<string>();
  let areLight = true;
  let steps = 0;
  let length = 0;

  for (const [index, { call, wrappers, next }] of links.entries()) {
    heads.add(nameOf(tokens, call));
    areLight &&= isLight(tokens, call);
    steps += isStep(call) ? 1 : 0;

    const repeats = index + 2 >= SHORTEST.withHeadAgain && heads.has(nameOf(tokens, next));
    const isLateStep = areLight && isStep(next) && steps + 1 >= SHORTEST.ofSteps;
    const binds = areLight && index === length && wrappers.length > 0;
    if ((repeats || isLateStep || binds) && !isBodyWithArgument(links, index)) {
      length = index + 1;
    }
  }

  return links.length - length + 1 >= SHORTEST.ofAny ? links.length : length;
}

function layOutLink<Node extends Span>(
  rules: CallRules<Node>,
  { call, wrappers, rest }: Link<Node>,
  first: Token,
): void {
  const { boxes, tokens } = rules;
  const leading = call.parts.slice(0, -1);
  const [outermost] = wrappers;
  lineUp(boxes, tokens, { first, last: rest.first - 1 }, leading, INDENT);
  rules.callee(call, leading.length);

  if (outermost !== undefined) {
    boxes.box(BOX.filling, outermost.first, rest.first - 1, INDENT);
    wrappers.forEach((wrapper) => rules.around(wrapper));
    boxes.space(rest.first);
  }
}

/** The parentheses between a link and the next call. */
function openRest<Node extends Span>(rules: CallRules<Node>, { rest }: Link<Node>): void {
  let term = rest;
  for (let inside = rules.insideOf?.(term); inside !== undefined; inside = rules.insideOf?.(term)) {
    rules.around(term);
    term = inside;
  }
}

/**
 * Lays out a call that starts a chain of last arguments, and says whether it does. A chain that
 * does not fit goes down one step, and is a column from there. Calls with one argument, as in a
 * numeral, share their lines.
 *
 *     trans a
 *       (trans b
 *       (sym (trans c
 *       (trans d e))))
 */
export function layOutChain<Node extends Span>(
  rules: CallRules<Node>,
  range: Span,
  call: Call<Node>,
  indent: number,
): boolean {
  const { boxes, tokens } = rules;
  if (!endsInCompound(call)) {
    return false;
  }

  const links = linksFrom(rules, call);
  const mayBeChain = links.length > 1 || links.some(({ wrappers }) => wrappers.length > 0);
  const chain = mayBeChain ? links.slice(0, lengthOfChain(tokens, links)) : [];
  const end = chain.at(-1)?.rest;
  if (end === undefined) {
    return false;
  }

  const firstStep = chain.find((link) => isStep(link.call));
  boxes.box(firstStep ? BOX.allOrNothing : BOX.filling, range.first, range.last, indent);

  // What only leads up to a chain may have all of it on the next line.
  if (firstStep && nameOf(tokens, firstStep.call) !== nameOf(tokens, firstStep.next)) {
    boxes.allOrNothing(firstStep.rest);
  }

  let line = range.first;
  let first = range.first;
  for (const link of chain) {
    if (isStep(link.call)) {
      if (line < first) {
        boxes.box(BOX.filling, line, link.rest.first - 1, INDENT);
      }

      line = link.rest.first;
    }

    layOutLink(rules, link, first);
    first = link.rest.first;
    if (link.rest !== end) {
      openRest(rules, link);
    }
  }

  if (firstStep && line < first) {
    boxes.box(BOX.filling, line, end.last, INDENT);
  }

  rules.term(end);
  return true;
}
