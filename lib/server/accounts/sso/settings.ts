/** Null unless the operator has named a provider. */
export function ssoSettings() {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = process.env;
  if (!issuer || !clientId || !clientSecret) return null;
  return {
    issuer,
    clientId,
    clientSecret,
    name: process.env.OIDC_NAME || 'SSO',
    /** As identities store it, so that a final slash in the setting does not part users from their accounts. */
    identityIssuer: issuer.replace(/\/$/, ''),
  };
}
