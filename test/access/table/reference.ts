export const table = {
  'app/(workspace)/metrics/reference/page.tsx': { for: 'user' },
};
