/** Next loads this module once for each of its bundles. */
const shared = globalThis as { candoiWakeNoticeMail?: () => void };

export const onNoticeMail = (wake: () => void): void => void (shared.candoiWakeNoticeMail = wake);

/** Only hastens what the next round would send. */
export const wakeNoticeMail = (): void => shared.candoiWakeNoticeMail?.();
