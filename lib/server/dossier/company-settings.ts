import { storedSettings, type CompanySettings } from '../../tabs/company-settings';
import type { Company } from '../generated/client';

export const settingsOf = (company: Company): CompanySettings => storedSettings.parse(company.settings);
