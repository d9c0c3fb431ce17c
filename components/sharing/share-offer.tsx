import { useTranslations } from 'next-intl';
import type { Offer } from '@/lib/server/sharing/accept-share';
import { ButtonLink } from '../ui/button';
import { SelectField, type Option } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { useTerms } from './use-terms';

interface ShareOfferProps {
  /** Null for a dead link. */
  offer: Offer | null;
  secret: string;
  /** Where the reader may accept it. Undefined until they sign in. */
  workspaces?: Option[];
  isSignUpOpen: boolean;
  accept: FormAction;
}

function Terms({ offer }: { offer: Offer }) {
  const t = useTranslations('sharing');
  const { periods, extras } = useTerms()(offer);
  const facts = [
    [t('company'), offer.companyName],
    [t('from'), offer.from.name],
    [t('periods'), periods],
    [t('alsoShared'), extras.join(', ')],
    [t('expires'), useDates().day(offer.expiresAt)],
  ];
  return (
    <dl className="space-y-3 rounded-xl border border-line bg-wash p-4 text-sm">
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt className="text-xs text-muted">{name}</dt>
            <dd className="font-medium wrap-anywhere">{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Answer({ secret, workspaces, isSignUpOpen, accept }: ShareOfferProps) {
  const t = useTranslations();
  const back = new URLSearchParams({ next: `/share/${secret}` });
  if (!workspaces)
    return (
      <div className="grid gap-2">
        <ButtonLink tone="primary" href={`/sign-in?${back}`}>
          {t('sharing.signInToAccept')}
        </ButtonLink>
        {isSignUpOpen && <ButtonLink href={`/sign-up?${back}`}>{t('accounts.signUp')}</ButtonLink>}
      </div>
    );
  if (workspaces.length === 0) return <Notice tone="watch">{t('sharing.nowhereToAccept')}</Notice>;
  return (
    <Form action={accept}>
      <input type="hidden" name="secret" value={secret} />
      <SelectField
        name="workspaceId"
        label={t('sharing.acceptInto')}
        hint={t('sharing.acceptHint')}
        options={workspaces}
      />
      <Submit className="w-full">{t('sharing.accept')}</Submit>
    </Form>
  );
}

export function ShareOffer(props: ShareOfferProps) {
  const t = useTranslations();
  return (
    <div className="space-y-5">
      <h1 className="text-2xl font-semibold tracking-tight">{t('sharing.offerTitle')}</h1>
      {props.offer ? (
        <>
          <Terms offer={props.offer} />
          <Answer {...props} />
        </>
      ) : (
        <>
          <Notice tone="watch">{t('errors.deadLink')}</Notice>
          <ButtonLink href="/companies">{t('faults.toCompanies')}</ButtonLink>
        </>
      )}
    </div>
  );
}
