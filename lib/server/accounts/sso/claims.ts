import { cleanText, emailField } from '../../fields';

const LONGEST_NAME = 100;

export interface Claims {
  issuer: string;
  subject: string;
  /** Null unless the provider vouches for it. */
  email: string | null;
  name: string;
}

type Source = Record<string, unknown>;

/** Some providers send the flag as text. */
const verifiedEmail = ({ email, email_verified: isVerified }: Source) =>
  isVerified === true || isVerified === 'true' ? emailField.safeParse(email).data : undefined;

/**
 * Providers put the address in the ID token, at the userinfo endpoint, or in both. An address counts only with the
 * flag that came beside it. next-auth has checked the token, and that both speak of the same subject.
 */
export function claimsOf(issuer: string, idToken: string, userInfo: Source): Claims {
  const token: Source = JSON.parse(Buffer.from(idToken.split('.')[1]!, 'base64url').toString());
  const name = userInfo.name ?? token.name;
  return {
    issuer,
    subject: String(token.sub),
    email: verifiedEmail(userInfo) ?? verifiedEmail(token) ?? null,
    name: typeof name === 'string' ? cleanText(name.slice(0, LONGEST_NAME)) : '',
  };
}
