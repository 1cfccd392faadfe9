// A variable that was given as XML text may have been a value of Spin's on the server.
import { counted } from '../../../sizes.ts';
import { refuse, type Thing } from '../../things.ts';
import { currentWorld, perWorld } from '../../world.ts';
import { topOf, type TreeNode } from '../tree.ts';
import { readSpinElement, type SpinElement } from './nodes.ts';

const standInsOfRun = perWorld(() => new Map<string, SpinElement | undefined>());
const documentsOfText = new WeakSet<TreeNode>();

class NotXml extends Error {}

function read(text: string): SpinElement | undefined {
  try {
    const element = readSpinElement(text, () => {
      throw new NotXml();
    });
    documentsOfText.add(topOf(element.node));
    return element;
  } catch (error) {
    if (error instanceof NotXml) return undefined;
    throw error;
  }
}

export function elementStandingFor(thing: Thing): SpinElement | undefined {
  if (typeof thing !== 'string' || !/^\s{0,200}</.test(thing)) return undefined;
  const world = currentWorld();
  const standIns = standInsOfRun();
  if (!standIns.has(thing) && counted(Object.values(world.context.all(true))).includes(thing))
    standIns.set(thing, read(thing));
  return standIns.get(thing);
}

/** The text would stay as it is, so the change would be lost. */
export function checkNoStandIn(top: TreeNode): void {
  if (documentsOfText.has(top))
    refuse('a way to change XML in a variable that holds text. Read it with XML(…), and set the variable');
}
