/** Next loads this module once for each of its bundles. */
const shared = globalThis as { candoiWakeImporter?: () => void };

export const onImportWanted = (wake: () => void): void => void (shared.candoiWakeImporter = wake);

/** It only hastens the work: any process would come upon it in a moment. */
export const wakeImporter = (): void => shared.candoiWakeImporter?.();
