import { startIdentityProvider } from '../test/identity-provider.mjs';

await startIdentityProvider(process.env.CANDOI_E2E_URL, process.env);
