import type { Sector } from '../../core/company';
import { foldToWords } from '../../core/text';

export type FinancialBusiness = 'bank' | 'insurer' | 'securitiesFirm' | 'financialServices';

type Rules<T> = readonly (readonly [T, RegExp])[];

const REAL_ESTATE = /\b(bat dong san|bds|real estate|property)\b/;

const FINANCIAL_INDUSTRIES: Rules<FinancialBusiness> = [
  ['insurer', /\b(bao hiem|(re)?insurance|insurers?)\b/],
  ['securitiesFirm', /\b(chung khoan|securities|brokerage|investment (services|banking)|capital markets)\b/],
  ['bank', /\b(ngan hang|banks?|banking)\b/],
  [
    'financialServices',
    /\b(tai chinh|tin dung|quy dau tu|quan ly (tai san|quy)|financials?|finance|asset manage\w+|funds?|investment instruments)\b/,
  ],
];

const FINANCIAL_NAMES: Rules<FinancialBusiness> = [
  ['insurer', /\b(bao hiem|(re)?insurance)\b/],
  ['securitiesFirm', /\b(chung khoan|securities)\b/],
  ['bank', /^(ngan hang|nh ?tmcp)\b|bank\b/],
  [
    'financialServices',
    /\b(cong ty (cho thue )?tai chinh|quan ly quy|quy (dau tu|tin dung)|etf|finance company)\b/,
  ],
];

/** The first that fits, so the narrower come first. */
// prettier-ignore
const SECTOR_WORDS: Rules<Sector> = [
  ['realEstate', REAL_ESTATE],
  ['energy', /\b(dau khi|xang dau|khi dot|phan phoi dien|dien luc|thuy dien|nhiet dien|nang luong|khai khoang|khai thac (than|vang)|tien ich|energy|oil|gas|electricity|utilities|mining|coal)\b|^(nuoc|water|dien)$/],
  ['manufacturing', /\b(vat lieu|che bien|thiet bi (dien|gia dung|y te|van phong)|dong tau|materials)\b/],
  ['construction', /\b(xay dung|xay lap|construction)\b/],
  ['agriculture', /\b(nuoi trong|nong nghiep|nong lam|lam nghiep|thuy san|chan nuoi|agriculture|farming|fishing|forestry)\b/],
  ['transport', /\b(van tai|kho bai|hau can|hang khong|duong sat|chuyen phat|cang bien|transport\w*|logistics|airlines|railroads|trucking|shipping)\b/],
  ['technology', /\b(cong nghe thong tin|vien thong|phan mem|phan cung|may tinh|internet|technology|telecom\w*|software|computer)\b|^cong nghe$/],
  ['trade', /\b(ban le|ban buon|phan phoi|thuong mai|nha cung cap|retail\w*|wholesale\w*|distribut\w+|trade|trading)\b/],
  ['services', /\b(dich vu|tu van|dao tao|khach san|nha hang|du lich|giai tri|truyen thong|cham soc|moi truong|an ban|services?|hotels?|travel|media|leisure|publishing|consulting)\b/],
  ['manufacturing', /\b(san xuat|che tao|cong nghiep|hang tieu dung|thuc pham|do uong|thep|hoa chat|duoc pham|may mac|manufactur\w+|industrials?|consumer (goods|staples)|foods?|beverages|steel|chemicals|pharmaceuticals|textiles)\b/],
  ['other', /^(nganh )?khac$|^others?$/],
];

function firstFit<T>(rules: Rules<T>, texts: readonly string[]): { found: T; text: string } | null {
  for (const text of texts) {
    const found = rules.find(([, pattern]) => pattern.test(foldToWords(text)))?.[0];
    if (found) return { found, text };
  }
  return null;
}

/** `industries` go from the narrowest to the broadest. ICB files real estate under finance. */
export function financialBusinessOf(industries: readonly string[], name: string | null) {
  if (industries.length === 0) return firstFit(FINANCIAL_NAMES, name ? [name] : []);
  const telling = industries.find((text) => firstFit(FINANCIAL_INDUSTRIES, [text]) ?? isRealEstate(text));
  const isFund = /\b(quy dau tu|funds?)\b/.test(foldToWords(telling ?? ''));
  return telling && (isFund || !isRealEstate(telling)) ? firstFit(FINANCIAL_INDUSTRIES, [telling]) : null;
}

const isRealEstate = (text: string) => REAL_ESTATE.test(foldToWords(text));

export const sectorOf = (industries: readonly string[]): Sector | null =>
  firstFit(SECTOR_WORDS, industries)?.found ?? null;
