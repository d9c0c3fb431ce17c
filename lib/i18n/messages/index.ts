import * as accounts from './accounts';
import * as signIn from './sign-in';
import * as team from './team';
import * as audit from './audit';
import * as sharing from './sharing';
import * as requests from './requests';
import * as dossier from './dossier';
import { analyzeCommand } from './analyze-command';
import * as api from './api';
import { cli } from './cli';
import * as companies from './companies';
import * as shared from './interface';
import * as review from './review';
import * as tabs from './tabs';
import { upload } from './upload';
import { findingNotes, findings } from './findings';
import { formats } from './formats';
import { metrics } from './metrics';
import * as names from './names';
import * as readings from './readings';
import { refusals } from './refusals';
import { problems } from './problems';
import { serve } from './serve';

export const catalogue = {
  ...shared,
  ...companies,
  ...tabs,
  ...api,
  ...review,
  upload,
  ...names,
  ...readings,
  metrics,
  findings,
  findingNotes,
  formats,
  refusals,
  analyzeCommand,
  cli,
  problems,
  serve,
  ...accounts,
  ...signIn,
  ...team,
  ...audit,
  ...sharing,
  ...requests,
  ...dossier,
  // Each area adds its own to these four.
  errors: {
    ...shared.errors,
    ...accounts.errors,
    ...signIn.errors,
    ...team.errors,
    ...audit.errors,
    ...sharing.errors,
    ...requests.errors,
    ...dossier.errors,
  },
  invalid: {
    ...shared.invalid,
    ...accounts.invalid,
    ...signIn.invalid,
    ...team.invalid,
    ...audit.invalid,
    ...sharing.invalid,
    ...requests.invalid,
    ...dossier.invalid,
  },
  events: {
    ...accounts.events,
    ...signIn.events,
    ...team.events,
    ...audit.events,
    ...sharing.events,
    ...requests.events,
    ...dossier.events,
  },
  eventFields: {
    ...accounts.eventFields,
    ...signIn.eventFields,
    ...team.eventFields,
    ...audit.eventFields,
    ...sharing.eventFields,
    ...requests.eventFields,
    ...dossier.eventFields,
  },
} as const;
