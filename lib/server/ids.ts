import { z } from 'zod';

const ID = z.uuid();

/** Postgres raises an error for a malformed UUID; to a caller it is just a record that does not exist. */
export const isId = (value: unknown): value is string => ID.safeParse(value).success;
