import { DownloadMenu } from './menu';

/** For a drawing whose figures are in another table of the page. */
export function CardPictureMenu({ title }: { title: string }) {
  return <DownloadMenu kind="chart" name={title} content={{ title, tables: [], picture: 'card' }} />;
}
