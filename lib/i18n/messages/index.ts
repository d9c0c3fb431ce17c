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
} as const;
