// The entry point of the thread that scans the second file of a large pair.
import { serveParent } from '../../support/thread';
import { createTextKernel } from './kernel';
import { scan } from './scan';
import type { ScanEvents, ScanMethods } from './scanThread';

const methods: ScanMethods = {
  scan(job) {
    // A view would be posted with the kernel's whole memory behind it.
    for (const { position, length, ends, counted, hashes, templates } of scan(createTextKernel(), job))
      void parent.scanned.asEvent({
        position,
        length,
        ends,
        counted,
        hashes: hashes.slice(),
        templates: templates.slice(),
      });
  },
};
const parent = serveParent<ScanEvents>(methods);
