import { Script } from 'bide/components';

declare global {
  function toEarthYears(days: number): string;
}

export default ({ data }: { data: { name: string; days: number } }) => (
  <section>
    <h2>On hover</h2>
    <p>
      A year on {data.name} lasts <output id="years">(point here)</output> of ours.
    </p>
    <Script id="orbit" options={{ days: data.days }}>
      {async (gDom, { days }) => {
        await gDom.loadPackage('years.js');
        gDom.geById('years')!.textContent = toEarthYears(days);
      }}
    </Script>
  </section>
);
