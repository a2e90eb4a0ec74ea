// When an exchange has no more use for Django.
import { remember } from '@urlconf/core/internal';
import type { Exchange } from './exchange';
import { isHeld } from './gate';

/** Whether the visitor has left, or something else has begun to answer. */
export const isOver = ({ req, res }: Exchange): boolean => (res.headersSent && !isHeld(res)) || req.socket.destroyed;

/** For each visitor's connection, what its pipelined requests want done. They share one listener, however many they are. */
const waiting = new WeakMap<object, Set<() => void>>();

/** Calls `action` when the response has ended, or the visitor has left. */
export function onceOver({ req: { socket }, res }: Exchange, action: () => void): void {
  if (res.socket) return void res.once('close', action);
  // A response that waits behind another has no socket yet, and Node does not tell it when the visitor leaves.
  const actions = remember(waiting, socket, () => {
    const all = new Set<() => void>();
    socket.once('close', () => all.forEach((each) => each()));
    return all;
  });
  const actOnce = (): void => void (actions.delete(actOnce) && action());
  actions.add(actOnce);
  res.once('close', actOnce);
}
