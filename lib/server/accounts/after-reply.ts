import { after } from 'next/server';
import { logFault } from '../log';

/** Runs once the reply has gone, so that neither its time nor its failure tells the caller anything. */
export const afterReply = (work: () => Promise<unknown>): void => after(() => work().catch(logFault));
