// The entry of the thread that checks the order of a log. It is cancelled by ending it.
import { findDisorder, type OrderEvents, type OrderMethods } from './orderCheck';
import { serveParent } from '../../support/threads/thread';

const methods: OrderMethods = {
  check: (source) => findDisorder(source, (percent) => void parent.progressed.asEvent(percent)),
};

const parent = serveParent<OrderEvents>(methods);
