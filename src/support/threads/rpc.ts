import { createBirpc, type BirpcReturn } from 'birpc';
import { messageOf } from '../errors';

/** The far end of a connection: each of its methods, returning a promise. */
export type Remote<Methods extends object> = BirpcReturn<Methods, object>;

export interface Channel {
  post(message: unknown): unknown;
  listen(receive: (message: unknown) => void): unknown;
}

/** birpc's message, of which `e` is the error in a reply. */
interface Envelope<Failure> {
  readonly e?: Failure;
}

/** An error as plain data. A webview's channel carries JSON, in which an `Error` would become an empty object. */
interface FlatError {
  readonly name: string;
  readonly message: string;
}

/** A call that refines an alignment may take any time. Calls to a thread that dies are rejected through `$close`. */
const NO_TIMEOUT = -1;

/** Serves the methods of `local` and returns the far end. A call to a method that `local` lacks goes to `forward`. */
export function connect<Methods extends object>(
  channel: Channel,
  local: object,
  forward?: (method: string, args: unknown[]) => unknown,
): Remote<Methods> {
  return createBirpc<Methods, object>(local, {
    post: (message) => channel.post(message),
    on: (receive) => void channel.listen(receive),
    timeout: NO_TIMEOUT,
    resolver: (method, found) => found ?? (forward && ((...args: unknown[]): unknown => forward(method, args))),
    serialize: (message: Envelope<unknown>) => (message.e ? { ...message, e: flatten(message.e) } : message),
    deserialize: (message: Envelope<FlatError>) => (message.e ? { ...message, e: revive(message.e) } : message),
  });
}

function flatten(error: unknown): FlatError {
  return { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) };
}

function revive({ name, message }: FlatError): Error {
  return Object.assign(new Error(message), { name });
}
