// Builds the web application as `candoi serve` would, without serving it.
import { watchForStop } from '../lib/cli/serve/stop-signal';
import { ensureWebBuild } from '../lib/cli/serve/web-build';
import { translatorFor } from '../lib/i18n/translator';

await ensureWebBuild({ t: translatorFor('en'), warn: console.error }, watchForStop());
