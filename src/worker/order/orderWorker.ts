// The entry of the thread that checks the order of a log. It is cancelled by ending it.
import { parentPort } from 'node:worker_threads';
import { findDisorder, type OrderEvents, type OrderMethods } from './orderCheck';
import { connect, portChannel } from '../../support/rpc';

const methods: OrderMethods = {
  check: (source) => findDisorder(source, (percent) => void parent.progressed.asEvent(percent)),
};

const parent = connect<OrderEvents>(portChannel(parentPort), methods);
