const PLANETS = [
  { name: 'Mercury', days: 88 },
  { name: 'Venus', days: 225 },
  { name: 'Earth', days: 365 },
  { name: 'Mars', days: 687 },
];

const LEADS: Record<string, string> = {
  home: 'This site is built by "bide build". Each box below gets its code in another way.',
  notes: 'The note is not in this page. Scroll down, and it is fetched.',
  about: 'This page has nothing to run, so it has no JavaScript at all.',
};

export default ({ title }: { title: string }, { renderId }: { renderId: string }) => ({
  intro: { title, lead: LEADS[renderId] },
  list: PLANETS,
  orbit: PLANETS[3],
});
