// Next's own command line, made to end with the process that started it. The channel to that process
// closes when it asks us to stop and also when it is killed, and it does so on Windows, which has no signals.
process.once('disconnect', () => {
  if (!process.emit('SIGTERM', 'SIGTERM')) process.exit(1);
});
process.channel?.unref();

await import('next/dist/bin/next');
