'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { previewModel } from '@/components/upload/preview-model';
import { scopesOf } from '@/lib/core/statements/select';
import { companyChangeSchema, setArchived, updateCompany } from '@/lib/server/companies/details';
import { companyAction } from '@/lib/server/doors/action';
import {
  analysisSettingsSchema,
  costOfCapitalSchema,
  factsSchema,
  saveSettings,
} from '@/lib/server/dossier/save-settings';
import { previewUpload, storeUpload, uploadSchema } from '@/lib/server/uploads/upload-statements';
import {
  chooseVersion,
  chooseVersionSchema,
  setUndone,
  undoSchema,
} from '@/lib/server/versions/change-versions';

export const updateCompanyAction = companyAction('company:write', companyChangeSchema, updateCompany);

export const archiveCompanyAction = companyAction(
  'company:write',
  z.object({ archived: z.stringbool() }),
  (access, { archived }) => setArchived(access, archived),
);

export const saveAnalysisSettingsAction = companyAction(
  'settings:write',
  analysisSettingsSchema,
  saveSettings,
);
export const saveCostOfCapitalAction = companyAction('settings:write', costOfCapitalSchema, saveSettings);
export const saveFactsAction = companyAction('settings:write', factsSchema, saveSettings);

export const previewUploadAction = companyAction(
  'statements:upload',
  uploadSchema,
  async (access, input, locale) => previewModel(await previewUpload(access, input, locale), locale),
);

export const storeUploadAction = companyAction(
  'statements:upload',
  uploadSchema,
  async (access, input, locale) => {
    const { added, hasActuals } = await storeUpload(access, input, locale);
    // With nothing to compare it with yet, a plan shows only among the files.
    const planTab = hasActuals ? '/plan' : '/files';
    const tab = added.every(({ scenario }) => scenario === 'plan') ? planTab : '';
    redirect(`/companies/${access.company.id}${tab}?scope=${scopesOf(added)[0]}`);
  },
);

export const undoUploadAction = companyAction('statements:upload', undoSchema, setUndone);
export const chooseVersionAction = companyAction('statements:upload', chooseVersionSchema, chooseVersion);
