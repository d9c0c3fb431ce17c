import { createTransport } from 'nodemailer';
import { publicUrl } from './environment';
import { cleanText } from './fields';
import { logFault } from './log';

export interface Mail {
  to: string;
  subject: string;
  paragraphs: string[];
}

const PATIENCE_MS = 10_000;

/**
 * Plain text only, so a name can never be markup. Says whether the server took the message: a failure is logged
 * and not thrown, since the change that the mail tells of is already stored.
 */
export async function sendMail({ to, subject, paragraphs }: Mail): Promise<boolean> {
  const url = process.env.SMTP_URL;
  if (!url) return false;
  try {
    await createTransport({
      url,
      connectionTimeout: PATIENCE_MS,
      greetingTimeout: PATIENCE_MS,
      socketTimeout: PATIENCE_MS,
    }).sendMail({
      from: process.env.MAIL_FROM || `Candoi <no-reply@${new URL(publicUrl('/')).hostname}>`,
      to: { name: '', address: to },
      subject: cleanText(subject),
      text: paragraphs.join('\n\n'),
    });
    return true;
  } catch (error) {
    logFault(error);
    return false;
  }
}
