export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** A group of buttons that wants to be beside its element. */
export interface Wish extends Size {
  element: Box;
  side: 'above' | 'below';
}

export interface Room extends Size {
  /** Controls that lie over the canvas. */
  reserved: readonly Box[];
  /** Labels and shapes, which are better left in sight. */
  drawn: readonly Box[];
}

export const DISTANCE = 6;
const GAP = 3;
/** How many rows of buttons can stand between a group and its element. */
const ROWS = 6;
/** Spots are tried in steps of part of a row, so that a group finds a gap that only just holds it. */
const STEPS_IN_ROW = 3;
/** What a spot costs, in square pixels of the drawing that could be covered instead. */
const COSTS = { buttonPixel: 1000, ownerPixel: 8, pixelAway: 4, pixelAside: 0.5, otherSide: 30, flank: 50 };

interface Spot extends Box {
  cost: number;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

function grown({ left, top, width, height }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** Negative where there is a gap between them. */
function overlapOf(first: Box, second: Box): Size {
  const right = Math.min(first.left + first.width, second.left + second.width);
  const bottom = Math.min(first.top + first.height, second.top + second.height);
  return {
    width: right - Math.max(first.left, second.left),
    height: bottom - Math.max(first.top, second.top),
  };
}

export function areaCovered(box: Box, others: readonly Box[]): number {
  return others.reduce((area, other) => {
    const { width, height } = overlapOf(box, other);
    return area + Math.max(0, width) * Math.max(0, height);
  }, 0);
}

export function distanceBetween(first: Box, second: Box): number {
  const { width, height } = overlapOf(first, second);
  return Math.hypot(Math.min(0, width), Math.min(0, height));
}

function surrounds(outer: Box, inner: Box): boolean {
  const isAcross = outer.left < inner.left && outer.left + outer.width > inner.left + inner.width;
  return isAcross && outer.top < inner.top && outer.top + outer.height > inner.top + inner.height;
}

/** Rows above and below the element, each with places further to the left and right; and its two flanks. */
function spotsFor({ element, width, height, side }: Wish): Spot[] {
  const centred = element.left + (element.width - width) / 2;
  const reach = (element.width + width) / 2;
  const spots: Spot[] = [];
  for (let row = 0; row < ROWS; row += 1 / STEPS_IN_ROW) {
    const away = DISTANCE + Math.round(row * (height + GAP));
    const tops = { above: element.top - height - away, below: element.top + element.height + away };
    for (const [name, top] of Object.entries(tops)) {
      for (const share of [0, -0.3, 0.3, -0.6, 0.6, -0.9, 0.9]) {
        const cost = Math.abs(share * reach) * COSTS.pixelAside + (name === side ? 0 : COSTS.otherSide);
        spots.push({ left: centred + share * reach, top, width, height, cost });
      }
    }
  }
  const top = element.top + (element.height - height) / 2;
  const flanks = [centred - reach - DISTANCE, centred + reach + DISTANCE];
  return [...spots, ...flanks.map((left) => ({ left, top, width, height, cost: COSTS.flank }))];
}

function bestSpot(wish: Wish, room: Room, taken: readonly Box[], owners: readonly Box[]): Box {
  const { element, width, height } = wish;
  const surroundings = grown(element, Math.max(width, (ROWS + 1) * (height + GAP)) + DISTANCE);
  const drawn = room.drawn.filter((box) => distanceBetween(box, surroundings) === 0);
  let best = { box: element, cost: Infinity };
  for (const spot of spotsFor(wish)) {
    const left = clamp(spot.left, GAP, room.width - width - GAP);
    const top = clamp(spot.top, GAP, room.height - height - GAP);
    const box = { left, top, width, height };
    const costOfPlace = spot.cost + distanceBetween(box, element) * COSTS.pixelAway;
    if (costOfPlace >= best.cost) continue;
    const cost =
      costOfPlace +
      areaCovered(box, drawn) +
      areaCovered(box, owners) * COSTS.ownerPixel +
      areaCovered(box, taken) * COSTS.buttonPixel;
    if (cost < best.cost) best = { box, cost };
  }
  return best.box;
}

/** Places each group in view and clear of the earlier ones, near its element and over as little as can be. */
export function arrange(wishes: readonly Wish[], room: Room): Box[] {
  const taken = [...room.reserved];
  // The elements that have buttons are the ones being looked at.
  const owners = wishes.map(({ element }) => element);
  return wishes.map((wish) => {
    // The buttons of what is in a sub-process belong inside it, even when that has buttons of its own.
    const others = owners.filter((owner) => !surrounds(owner, wish.element));
    const box = bestSpot(wish, room, taken, others);
    taken.push(grown(box, GAP - 1));
    return box;
  });
}
