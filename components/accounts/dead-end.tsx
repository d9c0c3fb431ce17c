import { ButtonLink } from '../ui/button';
import { AccountFrame } from './account-frame';

interface DeadEndProps {
  title: string;
  text: string;
  way: { label: string; href: string };
}

/** Says why there is no form here, and offers one way on. */
export function DeadEnd({ title, text, way }: DeadEndProps) {
  return (
    <AccountFrame title={title} intro={text}>
      <ButtonLink tone="primary" href={way.href} className="w-full">
        {way.label}
      </ButtonLink>
    </AccountFrame>
  );
}
