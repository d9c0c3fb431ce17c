import { DevicesCard } from '@/components/sign-in/devices-card';
import { SecondFactorCard } from '@/components/sign-in/second-factor-card';
import { SsoCard } from '@/components/sign-in/sso-card';
import { titled } from '@/lib/i18n/page-title';
import { readSecurityOverview } from '@/lib/server/accounts/security-overview';
import { ssoRefusalOf } from '@/lib/server/accounts/sso/refusals';
import { enterAccount } from '@/lib/server/doors/page';
import {
  beginSecondFactorAction,
  endDeviceAction,
  endOtherDevicesAction,
  finishSecondFactorAction,
  linkSsoAction,
  renewRecoveryCodesAction,
  turnOffSecondFactorAction,
  unlinkSsoAction,
} from './actions';

export const generateMetadata = titled((t) => t('signIn.security'));

export default async function SecurityPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}) {
  const { hasPassword, secondFactor, sso, devices } = await readSecurityOverview(await enterAccount());
  const { required, error } = await searchParams;
  return (
    <div className="space-y-4">
      <SecondFactorCard
        {...secondFactor}
        hasPassword={hasPassword}
        wasSentHere={required === '1'}
        begin={beginSecondFactorAction}
        finish={finishSecondFactorAction}
        renewCodes={renewRecoveryCodesAction}
        turnOff={turnOffSecondFactorAction}
      />
      {sso && (
        <SsoCard
          {...sso}
          hasPassword={hasPassword}
          refusal={ssoRefusalOf(error)}
          link={linkSsoAction}
          unlink={unlinkSsoAction}
        />
      )}
      <DevicesCard
        devices={devices}
        hasPassword={hasPassword}
        end={endDeviceAction}
        endOthers={endOtherDevicesAction}
      />
    </div>
  );
}
