const WIDTH = 72;
const HEIGHT = 22;
const MARGIN = 3;

/** A gap in the figures is a gap in the line. */
export function Sparkline({ points, label }: { points: (number | null)[]; label: string }) {
  const known = points.filter((point) => point !== null);
  if (known.length < 2) return null;
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const x = (position: number) =>
    (MARGIN + (position * (WIDTH - 2 * MARGIN)) / (points.length - 1)).toFixed(1);
  const y = (point: number) =>
    (high === low ? HEIGHT / 2 : MARGIN + ((high - point) * (HEIGHT - 2 * MARGIN)) / (high - low)).toFixed(1);
  const path = points.map((point, position) => {
    if (point === null) return '';
    return `${typeof points[position - 1] === 'number' ? 'L' : 'M'}${x(position)} ${y(point)}`;
  });
  const last = points.at(-1);
  return (
    <svg
      role="img"
      aria-label={label}
      width={WIDTH}
      height={HEIGHT}
      className="inline-block shrink-0 align-middle"
    >
      <path
        d={path.join('')}
        className="fill-none stroke-accent-mid"
        strokeWidth={1.75}
        strokeLinejoin="round"
        strokeLinecap="round"
      />
      {typeof last === 'number' && (
        <circle cx={x(points.length - 1)} cy={y(last)} r={2.5} className="fill-accent" />
      )}
    </svg>
  );
}
