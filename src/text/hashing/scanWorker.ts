// The entry point of a thread that helps to scan a large pair.
import { serveParent } from '../../support/threads/thread';
import { createTextKernel } from './kernel';
import { claimParts, scanPartAhead } from './parts';
import type { ScanEvents, ScanMethods } from './scanPool';

const kernel = createTextKernel();

const methods: ScanMethods = {
  join(shared) {
    for (const part of claimParts(shared)) void parent.scanned.asEvent(part, scanPartAhead(kernel, shared, part));
  },
};
const parent = serveParent<ScanEvents>(methods);
