// The entry of the thread that estimates the similarity while the files are being read.
import { estimatePair } from '../../comparison/estimate/estimatePair';
import { serveParent } from '../../support/threads/thread';
import type { EstimateMethods } from './firstEstimate';

serveParent({ estimate: estimatePair } satisfies EstimateMethods);
