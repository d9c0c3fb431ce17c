// A renderer that does what the report's title says, for the failures that the real one has no cause for.
process.on('message', ({ report }) => {
  process.send({ stage: 'rendering' });
  const { title } = report.document;
  if (title === 'throw')
    process.send({ failure: 'Error: 1,200 is a secret\n    at draw (file:///a.mjs:1:1)' });
  else if (title === 'crash') process.exit(1);
  else if (title !== 'hang') process.send({ bytes: new TextEncoder().encode(title) });
});
process.on('disconnect', () => process.exit());
process.send('ready');
