import { MAX_UNPACKED_BYTES } from '../limits';

/** Sent at once, and in one import once its zips are opened. */
export const MAX_FILES_SENT = 1000;
export const MAX_IMPORT_FILES = 5000;
export const MAX_IMPORT_BYTES = 4 * MAX_UNPACKED_BYTES;

/** A zip of the borrowers' own zips. */
export const MAX_ZIP_DEPTH = 2;

export const LONGEST_PATH = 500;

/** A table holds a thousand times the statements of an upload. */
export const MAX_TABLE_SECONDS = 120;
