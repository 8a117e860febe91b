import { HOME_MADE } from './homeMade';
import { LIBRARIES } from './libraries';
import { SERVERS } from './servers';
import { SYSTEMS } from './systems';

export const FORMATS = { ...SYSTEMS, ...SERVERS, ...LIBRARIES, ...HOME_MADE };

export type FormatName = keyof typeof FORMATS;
