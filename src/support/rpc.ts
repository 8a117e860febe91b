import { createBirpc, type BirpcReturn } from 'birpc';
import { messageOf } from '../worker/comparison/status';

/** The far end of a connection: each of its methods, returning a promise. */
export type Remote<Methods extends object> = BirpcReturn<Methods, object>;

export interface Channel {
  post(message: unknown): unknown;
  listen(receive: (message: unknown) => void): unknown;
}

/** A Node worker, or a worker's port to its parent. */
interface Port {
  postMessage(message: unknown): void;
  on(event: 'message', receive: (message: unknown) => void): unknown;
}

/** birpc's message, of which `e` is the error in a reply. */
interface Envelope {
  readonly e?: unknown;
}

/** Refining takes as long as it takes. A thread that dies rejects its calls through `$close`. */
const NO_TIMEOUT = -1;

/** Serves `local` and returns the far end. A call to a method that `local` lacks goes to `relay`. */
export function connect<Methods extends object>(
  channel: Channel,
  local: object,
  relay?: (method: string, args: unknown[]) => unknown,
): Remote<Methods> {
  return createBirpc<Methods, object>(local, {
    post: (message) => channel.post(message),
    on: (receive) => void channel.listen(receive),
    timeout: NO_TIMEOUT,
    resolver: (method, found) => found ?? (relay && ((...args: unknown[]): unknown => relay(method, args))),
    // A webview's channel carries JSON, in which an Error is an empty object.
    serialize: (message: Envelope) => (message.e ? { ...message, e: { message: messageOf(message.e) } } : message),
    deserialize: (message: { e?: { message: string } }) =>
      message.e ? { ...message, e: new Error(message.e.message) } : message,
  });
}

export function portChannel(port: Port | null): Channel {
  if (!port) throw new Error('This file must run in a worker thread.');
  return { post: (message) => port.postMessage(message), listen: (receive) => port.on('message', receive) };
}
