'use server';

import { z } from 'zod';
import { signIn } from '@/lib/server/accounts/auth';
import { confirmIdentity } from '@/lib/server/accounts/confirm-identity';
import { endDevice, endOtherDevices } from '@/lib/server/accounts/devices';
import {
  beginSetup,
  finishSetup,
  renewRecoveryCodes,
  turnOffSecondFactor,
} from '@/lib/server/accounts/second-factor/manage';
import { unlinkIdentities } from '@/lib/server/accounts/sso/identities';
import { userAction } from '@/lib/server/doors/action';

/** A user without a password is shown no such field. */
const withPassword = z.object({ password: z.string().min(1, 'required').optional() });
const confirmation = withPassword.transform(({ password }) => password);

export const beginSecondFactorAction = userAction(confirmation, beginSetup);

export const finishSecondFactorAction = userAction(
  z.object({ ticket: z.string(), code: z.string().regex(/^\s*\d{3}\s?\d{3}\s*$/, 'sixDigits') }),
  finishSetup,
);

export const renewRecoveryCodesAction = userAction(confirmation, renewRecoveryCodes);

export const turnOffSecondFactorAction = userAction(confirmation, turnOffSecondFactor);

export const linkSsoAction = userAction(confirmation, async (user, password) => {
  await confirmIdentity(user, password);
  await signIn('sso', { linkTo: user.signInId });
});

export const unlinkSsoAction = userAction(confirmation, unlinkIdentities);

export const endDeviceAction = userAction(withPassword.extend({ id: z.string() }), endDevice);

export const endOtherDevicesAction = userAction(confirmation, endOtherDevices);
