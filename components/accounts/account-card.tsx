import { Form, Submit, type FormAction } from '../ui/form';
import { AccountFrame, type AccountFrameProps } from './account-frame';

/** A form whose button repeats its title. */
export function AccountCard({ action, children, ...frame }: AccountFrameProps & { action: FormAction }) {
  return (
    <AccountFrame {...frame}>
      <Form action={action}>
        {children}
        <Submit className="w-full">{frame.title}</Submit>
      </Form>
    </AccountFrame>
  );
}
