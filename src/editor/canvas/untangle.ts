import { mix } from "../../geometry/bernstein.ts";
import { seededRandom } from "../../geometry/random.ts";
import { CARD, GAP } from "./metrics.ts";

export interface Card {
  readonly left: number;
  readonly top: number;
  readonly height: number;
}

/** A wire to a later column, between two cards by their indices. `start` and `end` are measured down from their tops. */
export interface Link {
  readonly from: number;
  readonly start: number;
  readonly to: number;
  readonly end: number;
}

/** What each fault of a layout costs, in pixels of its height. */
const PRICE = { hiddenWire: 300, hiddenPixel: 3, crossing: 30, climbedPixel: 0.06, ownTop: 4, outOfOrder: 8 };
/** How far a wire keeps from a card that it passes. */
const CLEARANCE = 10;
/** Cards move in steps of this. */
const STEP = 10;
/** The search tries this many moves, or fewer where that would price more than `terms` terms in all. */
const EFFORT = { moves: 6000, terms: 2e6 };
/** How much worse a move may be and still have a fair chance, at the start and at the end of the search. */
const HEAT = { first: 150, last: 2 };

type Tops = readonly number[];
type Term = (tops: Tops) => number;

/**
 * New tops for cards that stand in columns, so that wires pass between them and the whole is low. A layered layout
 * counts on wires that bend around nodes, and ours are one S-curve each. So this anneals, the same way on every run.
 */
export function untangle(cards: readonly Card[], links: readonly Link[]): Tops {
  const terms = [...wireTerms(cards, links), ...cardTerms(cards)];
  const priceOf = (tops: Tops): number => terms.reduce((sum, term) => sum + term(tops), 0);
  const signed = seededRandom();
  const random = (): number => Math.abs(signed());
  const anyCard = (): number => Math.floor(random() * cards.length);

  const tops: Tops = cards.map(({ top }) => top);
  let current = { tops, price: priceOf(tops) };
  let best = current;
  const moves = Math.min(EFFORT.moves, EFFORT.terms / terms.length);
  for (let move = 0; move < moves && cards.length > 1; move++) {
    const card = anyCard();
    // Half of the moves line a card up with another. The rest are mostly short, and now and then long.
    const top = current.tops[random() < 0.5 ? anyCard() : card] + STEP * Math.round(30 * signed() ** 3);
    const next = withCardAt(cards, current.tops, card, top);
    const price = priceOf(next);
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** (move / moves);
    if (random() < Math.exp((current.price - price) / heat)) current = { tops: next, price };
    if (current.price < best.price) best = current;
  }
  return best.tops;
}

/** Moves a card, and pushes the others of its column out of the way. */
function withCardAt(cards: readonly Card[], before: Tops, card: number, top: number): Tops {
  const tops = before.with(card, top);
  const column = [...cards.keys()].filter((i) => cards[i].left === cards[card].left).sort((a, b) => tops[a] - tops[b]);
  const room = (n: number): number => cards[column[n]].height + GAP.down;
  for (let n = column.indexOf(card) + 1; n < column.length; n++)
    tops[column[n]] = Math.max(tops[column[n]], tops[column[n - 1]] + room(n - 1));
  for (let n = column.indexOf(card) - 1; n >= 0; n--)
    tops[column[n]] = Math.min(tops[column[n]], tops[column[n + 1]] - room(n));
  return tops;
}

/** The height of the whole, tops that line up with no other, and columns that are not in the cards' own order. */
function cardTerms(cards: readonly Card[]): Term[] {
  const height: Term = (tops) => Math.max(...tops.map((top, i) => top + cards[i].height)) - Math.min(...tops);
  const raggedness: Term = (tops) => PRICE.ownTop * new Set(tops).size;
  const order = cards.flatMap(({ left }, i): Term[] => {
    const next = cards.findIndex((other, j) => j > i && other.left === left);
    return next < 0 ? [] : [(tops) => (tops[next] < tops[i] ? PRICE.outOfOrder : 0)];
  });
  return [height, raggedness, ...order];
}

/** For each wire: how far it climbs, how deep it runs behind each card on its way, and which others it crosses. */
function wireTerms(cards: readonly Card[], links: readonly Link[]): Term[] {
  const wires = links.map(({ from, start, to, end }) => {
    const [left, right] = [cards[from].left + CARD.width, cards[to].left];
    const heightAt = (x: number): Term => {
      const share = shareOfClimb((x - left) / (right - left));
      return (tops) => mix(tops[from] + start, tops[to] + end, share);
    };
    return { left, right, heightAt };
  });
  return wires.flatMap(({ left, right, heightAt }, n) => {
    const [first, last] = [heightAt(left), heightAt(right)];
    const terms: Term[] = [(tops) => PRICE.climbedPixel * Math.abs(last(tops) - first(tops))];
    for (const [i, card] of cards.entries()) {
      if (card.left < left || card.left >= right) continue;
      const [entering, leaving] = [heightAt(card.left - CLEARANCE), heightAt(card.left + CARD.width + CLEARANCE)];
      terms.push((tops) => {
        const a = entering(tops) - tops[i];
        const b = leaving(tops) - tops[i];
        const depth = CLEARANCE + Math.min(Math.max(a, b), card.height - Math.min(a, b));
        return depth > 0 ? PRICE.hiddenWire + PRICE.hiddenPixel * depth : 0;
      });
    }
    for (const other of wires.slice(0, n)) {
      const shared = [Math.max(left, other.left), Math.min(right, other.right)];
      if (shared[0] >= shared[1]) continue;
      const [own, its] = [shared.map(heightAt), shared.map(other.heightAt)];
      terms.push((tops) => ((own[0](tops) - its[0](tops)) * (own[1](tops) - its[1](tops)) < 0 ? PRICE.crossing : 0));
    }
    return terms;
  });
}

/** How much of its climb a wire has behind it, at a share of its way across. Its inner Bézier points stand halfway. */
function shareOfClimb(across: number): number {
  // With r = t − ½, the way across is ½ + ¾r + r³, which has one real root, and the climb is ½ + 1½r − 2r³.
  const r = Math.sinh(Math.asinh(4 * across - 2) / 3);
  // Rounded, so that two wires from one socket start at exactly the same height, and do not count as crossing.
  return Math.round(1e6 * (0.5 + 1.5 * r - 2 * r ** 3)) / 1e6;
}
