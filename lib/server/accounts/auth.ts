import NextAuth from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { checkCredentials } from './credentials';
import { endSignIn, isSignInLive, SIGN_IN_SECONDS, startSignIn } from './sign-ins';

export const { handlers, auth, signIn, signOut } = NextAuth({
  trustHost: true,
  session: { strategy: 'jwt', maxAge: SIGN_IN_SECONDS },
  pages: { signIn: '/sign-in', error: '/sign-in' },
  logger: {
    // A wrong password is no fault of ours.
    error: (error) =>
      error.name === 'CredentialsSignin' ||
      ('type' in error && error.type === 'CredentialsSignin') ||
      console.error(error),
  },
  providers: [Credentials({ authorize: ({ email, password }) => checkCredentials(email, password) })],
  callbacks: {
    // The cookie only names a row of the database, so deleting that row ends the sign-in.
    async jwt({ token, user }) {
      if (user?.id) return { sub: user.id, signInId: await startSignIn(user.id) };
      return (await isSignInLive(token.signInId)) ? token : null;
    },
    session: ({ session, token }) => ({ expires: session.expires, user: { id: token.signInId as string } }),
  },
  events: {
    signOut: (message) => endSignIn('token' in message ? message.token?.signInId : null),
  },
});

/** The `SignIn` row that this browser's cookie names. It may still await a second factor. */
export async function currentSignInId(): Promise<string | null> {
  return (await auth())?.user?.id ?? null;
}
