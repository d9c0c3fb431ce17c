import pino from 'pino';

const log = pino({ base: null });

/** An error's message can quote the data that caused it, so only its kind and its stack frames are logged. */
export function logFault(error: unknown): string {
  const reference = crypto.randomUUID().slice(0, 8);
  const { name, code, stack } =
    error instanceof Error
      ? (error as Error & { code?: string })
      : { name: typeof error, code: undefined, stack: '' };
  log.error(
    { reference, name, code, frames: stack?.split('\n').filter((line) => /^\s+at /.test(line)) },
    'fault',
  );
  return reference;
}
