// Each is set on a request as it arrives, over whatever the sender put there.

export const ADDRESS_HEADER = 'x-candoi-address';

/** Why the request is to be turned away. `proxy.ts` runs only when this is present. */
export const REFUSAL_HEADER = 'x-candoi-refusal';

/** Proves that Next itself is passing the request on. */
export const RELAY_HEADER = 'x-candoi-relay';
